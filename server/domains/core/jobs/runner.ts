import { and, eq, or, sql } from 'drizzle-orm';
import { compact, groupBy } from 'es-toolkit';
import * as z from 'zod/mini';
import type { Foundations, JobsPort } from '../../../context';
import type { JobKind } from '../../../contract/jobs';
import type { Db } from '../../../db/database';
import { rowsOf } from '../../../db/rows';
import { jobs } from '../../../db/tables/jobs';
import type { Metrics } from '../../../modules/metrics';
import { logFailure } from './attempt';
import { Dispatcher, type DueKey } from './dispatcher';
import { type PeriodicRun, repeatWorker } from './periodic';
import { addMissingJobs, inMs } from './queue';
import { repeat, type Repeating } from './repeat';
import type { JobWorker } from './workers';

const POLL_MS = 500;
const KEYS_PER_POLL = 200;

const dueKeySchema = z.object({
  kind: z.string(),
  key: z.string(),
  attempts: z.number(),
  isMarkedRunning: z.boolean(),
});

/**
 * The first due keys of each kind. Times are stored rounded to the millisecond. A job with no delay is due even if the
 * clock was set back.
 */
function loadDueKeys(db: Db, workers: JobWorker[]): Promise<(DueKey & { kind: string })[]> {
  const isReady = workers.map((worker) =>
    and(eq(jobs.kind, worker.kind), 'isReady' in worker ? worker.isReady?.() : undefined),
  );
  return rowsOf(
    db,
    sql`select kind, key, attempts, "isMarkedRunning" from (
        select kind, key, max(attempts) as attempts, bool_or(started_at is not null) as "isMarkedRunning",
          row_number() over (partition by kind order by max(attempts), min(id)) as position
        from ${jobs} where ${or(...isReady)} group by kind, key having bool_or(run_at <= greatest(${inMs(1)}, created_at))
      ) due where position <= ${KEYS_PER_POLL} order by position`,
    dueKeySchema,
  );
}

export interface JobRunner extends JobsPort {
  start(workers: JobWorker[]): void;
  /** Waits for the runs in progress. Their failures are not recorded, so they run again at the next start. */
  stop(): Promise<void>;
}

/** Runs all background work. Several instances may share one database. */
export function createJobRunner(dependencies: Foundations & { metrics?: Metrics }): JobRunner {
  const { db } = dependencies.database;
  const dispatchers = new Map<JobKind, Dispatcher>();
  const periodic = new Map<JobKind, PeriodicRun>();
  const finders = new Map<JobKind, Repeating>();
  let polling: Repeating | undefined;
  const wake = (kind?: JobKind): void => (kind ? (periodic.get(kind) ?? finders.get(kind)) : polling)?.wake();
  const reportAs =
    (job: string) =>
    (error: unknown): void =>
      logFailure(dependencies, error, { job });

  async function poll(workers: JobWorker[]): Promise<void> {
    const due = groupBy(await loadDueKeys(db, workers), ({ kind }) => kind);
    for (const [kind, dispatcher] of dispatchers) {
      const keys = due[kind] ?? [];
      dispatcher.offer(keys, keys.length < KEYS_PER_POLL);
    }
    for (const [kind, run] of periodic) if (due[kind]) run.retry();
  }

  function add(worker: JobWorker): void {
    if ('pauseMs' in worker) return void periodic.set(worker.kind, repeatWorker(dependencies, worker));
    const { kind, finds } = worker;
    dispatchers.set(kind, new Dispatcher(dependencies, worker, wake));
    if (finds)
      finders.set(
        kind,
        repeat(finds.everyMs, async () => (await addMissingJobs(db, kind, finds.keys())) && wake(), reportAs(kind)),
      );
  }

  return {
    wake,
    start(workers) {
      for (const worker of workers) add(worker);
      polling = repeat(POLL_MS, () => poll(workers), reportAs('poll'));
    },
    async stop() {
      const parts = compact([polling, ...finders.values(), ...periodic.values(), ...dispatchers.values()]);
      await Promise.all(parts.map((part) => part.stop()));
    },
  };
}
