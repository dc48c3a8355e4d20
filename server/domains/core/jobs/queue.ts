import { inArray, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { chunk } from 'es-toolkit';
import * as z from 'zod/mini';
import type { JobKind } from '../../../contract/jobs';
import type { Db } from '../../../db/database';
import { asJsonb, isAnyOf, rowsOf } from '../../../db/rows';
import { type Job, jobs } from '../../../db/tables/jobs';

export type NewJob = Pick<typeof jobs.$inferInsert, 'kind' | 'key' | 'details' | 'requestId' | 'error'> & {
  delayMs?: number;
};

export const inMs = (ms: number | SQL): SQL => sql`now() + ${ms}::float * interval '1 millisecond'`;

/** The statement that adds jobs, for use inside a larger one. Their IDs follow their order. */
export const insertJobs = (added: NewJob[]): SQL => sql`
  insert into ${jobs} (kind, key, details, request_id, error, run_at)
  select job->>'kind', job->>'key', coalesce(job->'details', '{}'), job->>'requestId', job->>'error',
    ${inMs(sql`coalesce(job->>'delayMs', '0')`)}
  from jsonb_array_elements(${asJsonb(added)}) with ordinality as added(job, position) order by position`;

/** Call this in the transaction that causes the work, so that both commit or neither does. */
export async function addJobs(db: Db, added: NewJob[]): Promise<void> {
  for (const batch of chunk(added, 5000)) await db.execute(insertJobs(batch));
}

/** Adds a job for each key that a query returns, unless it has one. Returns whether it added any. */
export async function addMissingJobs(db: Db, kind: JobKind, keys: SQLWrapper): Promise<boolean> {
  const added = await rowsOf(
    db,
    sql`insert into ${jobs} (kind, key) select ${kind}, found.key::text from (${keys.getSQL()}) as found(key)
      where not exists (select from ${jobs} where kind = ${kind} and ${jobs.key} = found.key::text) returning 1`,
    z.unknown(),
  );
  return added.length > 0;
}

export const hasKey = (kind: JobKind, key: string | SQLWrapper): SQL =>
  sql`${jobs.kind} = ${kind} and ${jobs.key} = ${key}`;

export const areThese = (these: Pick<Job, 'id'>[]): SQL =>
  isAnyOf(
    jobs.id,
    these.map(({ id }) => id),
    'bigint',
  );

/** Leaves out the jobs that another transaction is writing. Waiting for them could end in a deadlock. */
export const unlessLocked = (db: Db, which: SQL | undefined): SQL =>
  inArray(jobs.id, db.select({ id: jobs.id }).from(jobs).where(which).for('update', { skipLocked: true }));

export async function completeJobs(db: Db, done: Pick<Job, 'id'>[]): Promise<void> {
  if (done.length > 0) await db.delete(jobs).where(areThese(done));
}

/** Ends the wait of a key's jobs. Returns whether it has any. */
export async function runJobsNow(db: Db, kind: JobKind, key: string): Promise<boolean> {
  const due = await db
    .update(jobs)
    .set({ runAt: sql`now()` })
    .where(unlessLocked(db, hasKey(kind, key)))
    .returning({ id: jobs.id });
  return due.length > 0;
}

/** Makes jobs wait, without counting that as a failure. */
export async function postponeJobs(db: Db, these: Pick<Job, 'id'>[], ms: number): Promise<void> {
  await db
    .update(jobs)
    .set({ runAt: inMs(ms) })
    .where(unlessLocked(db, areThese(these)));
}
