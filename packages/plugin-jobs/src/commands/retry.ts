import { existsSync, renameSync, writeFileSync } from 'node:fs';
import { Argument, Command, type Context, type Exit, exitWith, Failure } from 'argwright';
import type { Word } from 'argwright/plugins';
import { ANNOUNCED_FILE } from '../observe/announce.js';
import { isPending, type Job, tasksOf } from '../observe/job.js';
import { noteOf } from '../observe/job-info.js';
import { saveVerdict } from '../observe/settle.js';
import type { Placement } from '../profiles/placement.js';
import { keyOf } from '../scheduler/cluster.js';
import { NODE_FILE } from '../scheduler/script.js';
import { remoteIn, runRemotely } from '../ssh/client.js';
import { JobFolder } from '../store/job-folder.js';
import { readJson } from '../store/json-file.js';
import type { Handle, JobRecord } from '../store/record.js';
import { PLACEMENT_FILE } from '../submit/create.js';
import { launch, prepareLaunch } from '../submit/launch.js';
import { dependencyFailure, startFailure } from '../submit/outcomes.js';
import { reparse } from '../submit/reparse.js';
import { FETCHED_FILE } from './fetch.js';
import { JOB, JobManager, JobsCommand } from './job-manager.js';

/** Makes a task's folder that of a new attempt, and gives its record. The earlier log is kept beside the new one. */
function reset({ folder, record: old }: Job, after: readonly Job[], handle?: Handle): JobRecord {
  const retries = (old?.retries ?? 0) + 1;
  const unstarted = { startedAt: undefined, node: undefined, progress: undefined, ending: undefined };
  const paths = after.length > 0 ? after.map((job) => job.folder.path) : undefined;
  const record = { ...(old as JobRecord), ...unstarted, retries, after: paths, createdAt: new Date().toISOString() };
  // The handle goes before the record changes, or a look in between would take the old process for the new attempt's.
  folder.removeHandleAndAbort();
  folder.remove(NODE_FILE);
  if (existsSync(folder.logPath)) renameSync(folder.logPath, `${folder.logPath}.${retries}`);
  writeFileSync(folder.logPath, '', { mode: 0o600 });
  folder.reserveEnding();
  folder.writeRecord(record, false);
  if (handle) folder.writeHandle(handle, false);
  folder.owner.remove(ANNOUNCED_FILE, FETCHED_FILE);
  return record;
}

@Command({ name: 'retry', summary: 'jobs.summary.retry' })
export class Retry extends JobsCommand {
  @Argument(JOB) job!: string;
  @Argument({ name: 'word', summary: 'jobs.summary.retry.secrets', passthrough: true, secret: true }) words: string[] =
    [];

  async run(context: Context): Promise<Exit | undefined> {
    const manager = await JobManager.of(context);
    const { jobs } = manager;
    const { say } = jobs;
    const job = await manager.find(this.job);
    const { id, owner } = job.folder;
    if (job.fault) throw new Failure('failed', noteOf(job, say) as string);
    const failed = tasksOf(job).filter(({ state }) => state === 'error');
    if (failed.length === 0 && isPending(job)) throw new Failure('failed', say('jobs.retry.live', { id }));
    if (failed.length === 0) return void context.stderr.write(`${say('jobs.retry.nothing', { id })}\n`);
    const placement = readJson(owner.file(PLACEMENT_FILE)) as Placement | undefined;
    if (!placement) throw new Failure('failed', say('jobs.retry.unstored', { id }));

    const exitCode = placement.ssh
      ? await this.retryRemotely(manager, failed)
      : await this.retryHere(manager, failed, placement);
    if (exitCode === 0) context.stdout.write(`${id}\n`);
    return exitWith(exitCode);
  }

  private async retryRemotely({ jobs, observer }: JobManager, failed: readonly Job[]): Promise<number> {
    const { folder, handle, reason } = failed[0] as Job;
    const remote = remoteIn(handle);
    // It never reached the other host.
    if (!remote || !handle) throw new Failure('failed', jobs.say('jobs.ended', { id: folder.id, reason }));
    const id = failed.length === 1 ? folder.id : folder.owner.id;
    await runRemotely(jobs, remote, { command: 'retry', values: [id, ...this.words] });
    observer.cache.forget(keyOf(handle));
    for (const task of failed) reset(task, [], { runner: 'ssh', remote });
    return 0;
  }

  private async retryHere(
    { jobs, observer }: JobManager,
    failed: readonly Job[],
    placement: Placement,
  ): Promise<number> {
    const { say } = jobs;
    const { folder, record } = failed[0] as Job;
    const cwd = record?.cwd ?? jobs.context.cwd;
    // A task that has begun once has had what it waited for.
    const paths = failed.flatMap((task) => (task.record?.startedAt ? [] : (task.record?.after ?? [])));
    const dependencies = await observer.observe([...new Set(paths)].map((path) => new JobFolder(path)));
    const obstacle = dependencyFailure(dependencies, say);
    if (obstacle) throw new Failure('failed', say('jobs.ended', { id: folder.owner.id, reason: obstacle.reason }));

    const lines = new Map<Job, readonly Word[]>();
    for (const task of failed) {
      const exitCode = await reparse(jobs, task.folder, { cwd, added: this.words }, (words) => lines.set(task, words));
      if (exitCode !== 0) return exitCode;
    }
    const after = dependencies.filter(isPending);
    // Of two retries at once, only one gets each task.
    const claimed = failed.filter((task) => task.folder.claim(`retry.${(task.record?.retries ?? 0) + 1}`));
    const tasks = claimed.map((task) => ({
      folder: task.folder,
      record: reset(task, after),
      words: lines.get(task) ?? [],
    }));
    if (tasks.length === 0) throw new Failure('failed', say('jobs.retry.live', { id: folder.id }));
    try {
      await launch(jobs, await prepareLaunch(jobs, { folder: folder.owner, placement, after, cwd }, tasks));
    } catch (cause) {
      const failure = startFailure(cause, placement.priority, say);
      for (const task of tasks) saveVerdict(task.folder, task.record, failure);
      throw new Failure('failed', failure.reason, { cause });
    }
    return 0;
  }
}
