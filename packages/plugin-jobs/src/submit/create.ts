import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Failure } from 'argwright';
import type { JobsContext } from '../jobs-context.js';
import { messageOf } from '../message-of.js';
import { isPending, type Job } from '../observe/job.js';
import { saveVerdict } from '../observe/settle.js';
import type { Placement } from '../profiles/placement.js';
import type { JobFolder } from '../store/job-folder.js';
import { writeJson } from '../store/json-file.js';
import { FORMAT, type JobRecord } from '../store/record.js';
import { type Launch, launch, prepareLaunch, type ReadyTask } from './launch.js';
import { dependencyFailure, startFailure } from './outcomes.js';
import { commandText, sweepText, type TaskLine } from './task-line.js';

/** For `jobs retry`: the job's `Placement`, and each task's `RepeatableLine`. */
export const PLACEMENT_FILE = 'placement.json';
export const LINE_FILE = 'line.json';

/** A job that has been validated, and does not exist yet. */
export interface NewJob {
  readonly folder: JobFolder;
  readonly name: string | undefined;
  readonly placement: Placement;
  readonly after: readonly Job[];
  readonly cwd: string;
  /** One, unless it is a sweep. */
  readonly lines: readonly TaskLine[];
  readonly isSweep: boolean;
  readonly notifies: boolean;
  readonly input: Launch['input'];
}

function recordOf({ context }: JobsContext, job: NewJob): JobRecord {
  const { name, placement, after, cwd, lines, isSweep, notifies } = job;
  const tool = context.app.name;
  return {
    format: FORMAT,
    name,
    command: isSweep ? sweepText(tool, lines) : commandText(tool, lines[0]?.shown ?? []),
    cwd,
    priority: placement.priority,
    runner: placement.name === 'local' && placement.runner === 'local' && !placement.ssh ? undefined : placement.name,
    // One that is done already may be cleaned away at any time.
    after: after.some(isPending) ? after.filter(isPending).map(({ folder }) => folder.path) : undefined,
    tasks: isSweep ? lines.length : undefined,
    notifies: notifies || undefined,
    createdAt: new Date().toISOString(),
  };
}

/** The tasks of a job, as they are in `folder`. */
function tasksIn(folder: JobFolder, record: JobRecord, job: NewJob, tool: string): (ReadyTask & TaskLine)[] {
  return job.lines.map((line, index) => {
    if (!job.isSweep) return { ...line, folder, record };
    const own = { ...record, name: undefined, tasks: undefined, notifies: undefined };
    return { ...line, folder: folder.task(index + 1), record: { ...own, command: commandText(tool, line.shown) } };
  });
}

/** Writes the files of a new job into the draft of its folder, and gives its record. */
export function writeJob(jobs: JobsContext, job: NewJob, draft: JobFolder): JobRecord {
  const record = recordOf(jobs, job);
  for (const task of tasksIn(draft, record, job, jobs.context.app.name)) {
    const { folder } = task;
    mkdirSync(folder.path, { recursive: true, mode: 0o700 });
    folder.writeArguments(task.shown, !job.isSweep);
    writeJson(folder.file(LINE_FILE), task.repeatable, false);
    writeFileSync(folder.logPath, '', { mode: 0o600 });
    folder.reserveEnding();
    if (job.isSweep) folder.writeRecord(task.record, false);
  }
  writeJson(draft.file(PLACEMENT_FILE), job.placement, false);
  draft.writeRecord(record);
  return record;
}

/** Makes a job's folder, with a clear message if the system refuses. */
export async function createFolder(
  { store, say }: JobsContext,
  folder: JobFolder,
  fill: (draft: JobFolder) => Promise<void> | void,
): Promise<void> {
  try {
    await store.create(folder, fill);
  } catch (cause) {
    if (!(cause as NodeJS.ErrnoException).syscall) throw cause;
    const message = say('jobs.cannot-record', { path: dirname(folder.path), reason: messageOf(cause) });
    throw new Failure('failed', message, { cause });
  }
}

export function launchOf(jobs: JobsContext, job: NewJob, record: JobRecord = recordOf(jobs, job)): Promise<Launch> {
  const { folder, placement, cwd, input } = job;
  const tasks = tasksIn(folder, record, job, jobs.context.app.name);
  return prepareLaunch(jobs, { folder, placement, cwd, input, after: job.after.filter(isPending) }, tasks);
}

/** Starts a job whose folder has been made. If that fails, nothing is left of it. */
export async function startJob(jobs: JobsContext, job: NewJob, record: JobRecord): Promise<Launch> {
  const { context, store, say } = jobs;
  try {
    const prepared = await launchOf(jobs, job, record);
    // Not an error, or a script that chains jobs would stop or not by how soon the first one failed.
    const failure = dependencyFailure(job.after, say);
    if (!failure) await launch(jobs, prepared);
    else for (const { folder, assignment } of prepared.tasks) saveVerdict(folder, assignment.record, failure);
    if (failure?.reason) context.warn(failure.reason);
    return failure ? { ...prepared, isImmediate: false } : prepared;
  } catch (cause) {
    store.remove(job.folder);
    if (cause instanceof Failure) throw cause;
    throw new Failure('failed', startFailure(cause, job.placement.priority, say).reason, { cause });
  }
}
