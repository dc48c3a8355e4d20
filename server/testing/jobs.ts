import { setTimeout as sleep } from 'node:timers/promises';
import { inArray, sql } from 'drizzle-orm';
import * as z from 'zod/mini';
import { rowsOf } from '../db/rows';
import { jobs } from '../db/tables/jobs';
import { addMissingJobs, unlessLocked } from '../domains/core/jobs/queue';
import { createJobRunner } from '../domains/core/jobs/runner';
import type { QueueWorker } from '../domains/core/jobs/workers';
import { healthWorkers } from '../domains/dns/health/upkeep';
import { requestWorkers } from '../domains/workflows/change-requests/workers';
import type { TestApi } from './test-api';

/**
 * Runs workers as two copies of the API would, whether or not the API's own runner has been stopped. It counts tries
 * and not seconds, because tests move the clock.
 */
async function runUntil({ services }: TestApi, workers: QueueWorker[], isDone: () => Promise<boolean>): Promise<void> {
  const runners = [createJobRunner(services), createJobRunner(services)];
  for (const runner of runners) runner.start(workers);
  try {
    for (let tries = 0; !(await isDone()); tries++) {
      if (tries > 1000) throw new Error(`Gave up waiting for ${workers.map(({ kind }) => kind).join(', ')}.`);
      for (const runner of runners) runner.wake();
      await sleep(10);
    }
  } finally {
    await Promise.all(runners.map((runner) => runner.stop()));
  }
}

/** Ends the wait of the health checks, and returns when none is left. */
export function finishExaminations(api: TestApi): Promise<void> {
  const { db } = api.services.database;
  const workers = healthWorkers(db);
  const isExamination = inArray(
    jobs.kind,
    workers.map(({ kind }) => kind),
  );
  return runUntil(api, workers, async () => {
    await db
      .update(jobs)
      .set({ runAt: new Date(0) })
      .where(unlessLocked(db, isExamination));
    return (await db.$count(jobs, isExamination)) === 0;
  });
}

/** Returns when no change request has a step that is due, or a zone that it has not been compared with. */
export function finishRequestSteps(api: TestApi): Promise<void> {
  const { db } = api.services.database;
  const workers = requestWorkers(api.services);
  return runUntil(api, workers, async () => {
    // The runners would look for this work only once a second.
    for (const { kind, finds } of workers) if (finds) await addMissingJobs(db, kind, finds.keys());
    const found = workers.flatMap(({ finds }) => (finds ? [sql`(select from (${finds.keys().getSQL()}) keys)`] : []));
    return (await rowsOf(db, sql.join(found, sql` union all `), z.unknown())).length === 0;
  });
}
