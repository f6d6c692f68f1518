import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { readJson, writeJson } from './json-file.js';
import {
  asEnding,
  asRecord,
  asVerdict,
  type Handle,
  type JobEnding,
  type JobRecord,
  type RecordFault,
  type Verdict,
} from './record.js';

const SPARE_BYTES = 512;

/** Where a job that has to wait keeps what may be secret. Its worker removes both as it starts. */
export const ASSIGNMENT_FILE = 'assignment.json';
export const ENVIRONMENT_FILE = 'environment';

/** The files of one job or task. Each has one writer at a time, so that no change can undo another and no lock is needed. */
export class JobFolder {
  readonly id: string;

  constructor(readonly path: string) {
    this.id = basename(path);
  }

  get logPath(): string {
    return this.file('log');
  }

  /** The folder of the sweep that this is a task of, or else this one. */
  get owner(): JobFolder {
    return this.id.includes('.') ? new JobFolder(dirname(this.path)) : this;
  }

  file(name: string): string {
    return this.path + sep + name;
  }

  has(name: string): boolean {
    return existsSync(this.file(name));
  }

  exists(): boolean {
    return existsSync(this.path);
  }

  /** Tasks count from 1, and have ids such as `k7m2xq9a.3`. */
  task(number: number): JobFolder {
    return new JobFolder(this.file(`${this.id}.${number}`));
  }

  /** The folders that run a command: those of a sweep's tasks, or else this one. */
  tasksOf({ tasks }: Pick<JobRecord, 'tasks'>): JobFolder[] {
    return tasks === undefined ? [this] : Array.from({ length: tasks }, (_, index) => this.task(index + 1));
  }

  readRecord(): JobRecord | RecordFault {
    return asRecord(readJson(this.file('job.json')));
  }

  writeRecord(record: JobRecord, durable = true): void {
    writeJson(this.file('job.json'), record, durable);
  }

  readHandle(): Handle | undefined {
    const handle = readJson(this.file('handle.json')) as Handle | null | undefined;
    return typeof handle?.runner === 'string' ? handle : undefined;
  }

  writeHandle(handle: Handle, durable = true): void {
    writeJson(this.file('handle.json'), handle, durable);
  }

  readVerdict({ retries }: JobRecord): Verdict | undefined {
    const verdict = this.has('verdict.json') ? asVerdict(readJson(this.file('verdict.json'))) : undefined;
    return verdict?.retries === retries ? verdict : undefined;
  }

  writeVerdict(verdict: Verdict): void {
    writeJson(this.file('verdict.json'), verdict, false);
  }

  /** Apart from the record, which must stay small when there are a million of them. */
  readArguments(): readonly string[] | undefined {
    const words = readJson(this.file('arguments.json'));
    return Array.isArray(words) ? words : undefined;
  }

  writeArguments(words: readonly string[], durable: boolean): void {
    writeJson(this.file('arguments.json'), words, durable);
  }

  /** Sets space aside for the ending, which can then be saved on a full disk or in a folder that takes no new file. */
  reserveEnding(): void {
    writeFileSync(this.file('ending'), ' '.repeat(SPARE_BYTES), { mode: 0o600 });
  }

  writeSpareEnding(ending: JobEnding): void {
    writeFileSync(this.file('ending'), JSON.stringify(ending).padEnd(SPARE_BYTES), { flag: 'r+' });
  }

  readSpareEnding(): JobEnding | undefined {
    return asEnding(readJson(this.file('ending')));
  }

  isAborted(): boolean {
    return this.has('abort');
  }

  isAbortForced(): boolean {
    return this.readText('abort') === 'force';
  }

  markAborted(force: boolean): void {
    writeFileSync(this.file('abort'), force ? 'force' : '', { mode: 0o600 });
  }

  readText(name: string): string | undefined {
    try {
      return readFileSync(this.file(name), 'utf8').trim();
    } catch {
      return undefined;
    }
  }

  /** Makes an empty file, and says whether this call was the one that did. */
  claim(name: string): boolean {
    try {
      writeFileSync(this.file(name), '', { flag: 'wx', mode: 0o600 });
      return true;
    } catch {
      return false;
    }
  }

  remove(...names: string[]): void {
    for (const name of names) rmSync(this.file(name), { force: true, recursive: true });
  }

  removeHandleAndAbort(): void {
    this.remove('handle.json', 'abort');
  }

  removeSecrets(): void {
    this.remove(ASSIGNMENT_FILE, ENVIRONMENT_FILE);
  }
}
