import { setTimeout as sleep } from 'node:timers/promises';
import { inArray, sql } from 'drizzle-orm';
import * as z from 'zod/mini';
import type { JobKind } from '../contract/jobs';
import { rowsOf } from '../db/rows';
import { jobs } from '../db/tables/jobs';
import { requestWorkers } from '../domains/workflows/change-requests/workers';
import type { TestApi } from './test-api';

/** Counts tries and not seconds, because tests move the clock. */
async function until(what: string, isDone: () => Promise<boolean>): Promise<void> {
  for (let tries = 0; !(await isDone()); tries++) {
    if (tries > 1000) throw new Error(`Gave up waiting for ${what}.`);
    await sleep(10);
  }
}

/** Ends the wait of these kinds of jobs, and returns when none is left. */
export const finishJobs = ({ services }: TestApi, ...kinds: JobKind[]): Promise<void> =>
  until(kinds.join(' and '), async () => {
    const { db } = services.database;
    const left = await db
      .update(jobs)
      .set({ runAt: new Date(0) })
      .where(inArray(jobs.kind, kinds))
      .returning();
    services.jobs.wake();
    return left.length === 0;
  });

export const finishExaminations = (api: TestApi): Promise<void> => finishJobs(api, 'examine-zone', 'examine-ptrs');

/** Returns when no change request has a step that is due, or a zone that it has not been compared with. */
export const finishRequestSteps = ({ services }: TestApi): Promise<void> =>
  until('the steps of change requests', async () => {
    const { db } = services.database;
    const found = requestWorkers(services).flatMap(({ finds }) =>
      finds ? [sql`(select from (${finds.keys().getSQL()}) keys)`] : [],
    );
    services.jobs.wake('request-step');
    services.jobs.wake('request-conflicts');
    return (await rowsOf(db, sql.join(found, sql` union all `), z.unknown())).length === 0;
  });
