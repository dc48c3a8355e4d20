import { sql } from 'drizzle-orm';
import type { Foundations } from '../../../context';
import { isConnectionError } from '../../../db/connection-errors';
import { jobs } from '../../../db/tables/jobs';
import { AppError, reasonOf } from '../../../modules/errors';
import type { Metrics } from '../../../modules/metrics';
import { completeJobs, hasKey, inMs, unlessLocked } from './queue';
import { backoffMs, DEFAULT_TIMEOUT_MS, type Failure, type JobWorker, type QueueWorker } from './workers';

/* One run of a worker: its time limit, and what happens when it fails. */

class JobTimeoutError extends AppError {
  constructor(ms: number) {
    super('TIMEOUT', `The job did not finish within ${Math.ceil(ms / 1000)} s.`);
  }
}

export async function withinTimeLimit<T>({ timeoutMs = DEFAULT_TIMEOUT_MS }: JobWorker, work: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const timeUp = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new JobTimeoutError(timeoutMs)), timeoutMs);
  });
  try {
    return await Promise.race([work, timeUp]);
  } finally {
    clearTimeout(timer);
  }
}

const describe = (error: unknown): string =>
  (error instanceof AppError ? error.message : reasonOf(error)).replaceAll('\0', '').slice(0, 1000);

export function logFailure({ log, monitoring }: Foundations, error: unknown, about: Record<string, string>): void {
  const isExpected = error instanceof AppError || isConnectionError(error);
  if (isExpected) return log.warn({ ...about, reason: describe(error) }, 'A job failed');
  log.error({ ...about, err: error }, 'A job failed');
  return monitoring.report(error, about);
}

/** Stores why the jobs with one key failed and when they are retried, and reports it. */
export async function recordFailure(
  dependencies: Foundations & { metrics?: Metrics },
  worker: Pick<QueueWorker, 'kind' | 'longestBackoffMs' | 'mostAttempts' | 'describeFailure' | 'onFailure'>,
  { key, error, attempts }: Omit<Failure, 'jobs'>,
): Promise<void> {
  const {
    database: { db },
    log,
    metrics,
  } = dependencies;
  const { kind, mostAttempts = Infinity } = worker;
  metrics?.countJobFailure(kind);
  if (!worker.onFailure) logFailure(dependencies, error, { job: kind, key });
  const failed = await db
    .update(jobs)
    .set({
      attempts: sql`${jobs.attempts} + 1`,
      error: worker.describeFailure ? worker.describeFailure(error, attempts) : describe(error),
      runAt: inMs(backoffMs(attempts, worker.longestBackoffMs)),
      startedAt: null,
    })
    .where(unlessLocked(db, hasKey(kind, key)))
    .returning();
  await worker.onFailure?.({ key, error, attempts, jobs: failed });

  const hopeless = failed.filter((job) => job.attempts >= mostAttempts);
  await completeJobs(db, hopeless);
  if (hopeless.length > 0) log.warn({ job: kind, key, attempts }, 'Gave up on a job');
}
