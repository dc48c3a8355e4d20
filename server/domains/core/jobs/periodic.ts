import { sql } from 'drizzle-orm';
import type { Foundations } from '../../../context';
import { jobs } from '../../../db/tables/jobs';
import type { Metrics } from '../../../modules/metrics';
import { logFailure, recordFailure, withinTimeLimit } from './attempt';
import { addMissingJobs, hasKey } from './queue';
import { repeat, type Repeating } from './repeat';
import { backoffMs, type PeriodicWorker } from './workers';

export interface PeriodicRun extends Repeating {
  /** Runs it now, because its job is due. That job may be left from another process. */
  retry(): void;
}

/** Repeats a periodic worker. While it fails, it has a job, which shows the operator why. */
export function repeatWorker(dependencies: Foundations & { metrics?: Metrics }, worker: PeriodicWorker): PeriodicRun {
  const { kind } = worker;
  const { db } = dependencies.database;
  let [attempts, hasJob, isStopped] = [0, false, false];
  let running: Promise<unknown> | undefined;

  async function round(): Promise<void> {
    try {
      // A run that has timed out is waited for again, and not started a second time.
      running ??= worker.run().finally(() => (running = undefined));
      await withinTimeLimit(worker, running);
    } catch (error) {
      if (isStopped) return;
      hasJob = true;
      await addMissingJobs(db, kind, sql`select ''`);
      return recordFailure(dependencies, worker, { key: '', error, attempts: ++attempts });
    }
    if (hasJob) await db.delete(jobs).where(hasKey(kind, ''));
    [attempts, hasJob] = [0, false];
  }

  const loop = repeat(
    () => (attempts > 0 ? backoffMs(attempts, worker.longestBackoffMs) : worker.pauseMs()),
    round,
    (error) => logFailure(dependencies, error, { job: kind }),
  );
  return {
    wake: loop.wake,
    retry() {
      hasJob = true;
      if (!running) loop.wake();
    },
    stop() {
      isStopped = true;
      return loop.stop();
    },
  };
}
