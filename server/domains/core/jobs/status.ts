import { and, count, eq, gt, isNotNull, max, or, sql, type SQL } from 'drizzle-orm';
import { type Call, inTransaction } from '../../../context';
import {
  JOB_KINDS,
  type JobGroup,
  type JobRetry,
  type JobsQuery,
  type JobState,
  type JobSummary,
} from '../../../contract/jobs';
import type { Page } from '../../../contract/paging';
import type { Db } from '../../../db/database';
import { containing, containingName, mapPage, paginate } from '../../../db/paging';
import { jobs } from '../../../db/tables/jobs';
import { ConflictError } from '../../../modules/errors';
import { requireOperator } from '../access/enter';
import { logOperatorAction } from '../activity/record';
import { unlessLocked } from './queue';

/* What the operator sees of the jobs. It never includes their details, which may quote a tenant's data. */

// oxlint-disable-next-line typescript/explicit-function-return-type -- a query's type follows from its columns
const groupsOf = (db: Db) =>
  db
    .select({
      kind: jobs.kind,
      key: jobs.key,
      state: sql<JobState>`case when bool_or(${jobs.startedAt} is not null) then 'running'
        when bool_or(${jobs.attempts} > 0 or ${jobs.error} is not null) then 'failing' else 'waiting' end`.as('state'),
      count: count().as('count'),
      attempts: sql<number>`max(${jobs.attempts})`.as('attempts'),
      error: max(jobs.error).as('error'),
      since: sql`min(${jobs.createdAt})`.mapWith(jobs.createdAt).as('since'),
      nextRunAt: sql`min(${jobs.runAt})`.mapWith(jobs.runAt).as('next_run_at'),
    })
    .from(jobs)
    .groupBy(jobs.kind, jobs.key)
    .as('groups');

export async function summarizeJobs(db: Db): Promise<JobSummary> {
  const groups = groupsOf(db);
  const countOf = (state: JobState): SQL<number> =>
    sql`count(*) filter (where ${groups.state} = ${state})`.mapWith(Number);
  const rows = await db
    .select({
      kind: groups.kind,
      waiting: countOf('waiting'),
      running: countOf('running'),
      failing: countOf('failing'),
      oldest: sql`min(${groups.since})`.mapWith(jobs.createdAt),
    })
    .from(groups)
    .groupBy(groups.kind);
  return {
    kinds: JOB_KINDS.map((kind) => {
      const row = rows.find((each) => each.kind === kind);
      return { kind, waiting: 0, running: 0, failing: 0, ...row, oldest: row?.oldest.toISOString() ?? null };
    }),
  };
}

export async function listJobs(call: Call, query: JobsQuery): Promise<Page<JobGroup>> {
  requireOperator(call);
  const groups = groupsOf(call.db);
  const matches = and(
    query.kind && eq(groups.kind, query.kind),
    query.state && eq(groups.state, query.state),
    or(containing(query.search, groups.key, groups.error), containingName(query.search, groups.key)),
  );
  const page = await paginate(query, call.db.select().from(groups).$dynamic(), matches, {
    by: [groups.kind, groups.key],
    keyOf: ({ kind, key }) => [kind, key],
  });
  return mapPage(page, (group) => ({
    ...group,
    id: `${group.kind} ${group.key}`,
    since: group.since.toISOString(),
    nextRunAt: group.nextRunAt.toISOString(),
  }));
}

export function getJobSummary(call: Call): Promise<JobSummary> {
  requireOperator(call);
  return summarizeJobs(call.db);
}

/** Ends the wait of failing jobs. */
export function retryJobs(outer: Call, { kind, key }: JobRetry): Promise<void> {
  requireOperator(outer);
  return inTransaction(outer, async (call) => {
    const isFailing = or(gt(jobs.attempts, 0), isNotNull(jobs.error));
    const which = and(eq(jobs.kind, kind), key === undefined ? undefined : eq(jobs.key, key), isFailing);
    const retried = await call.db
      .update(jobs)
      .set({ runAt: sql`now()` })
      .where(unlessLocked(call.db, which))
      .returning({ id: jobs.id });
    if (retried.length === 0) throw new ConflictError('No such job is failing. It may have succeeded meanwhile.');
    await logOperatorAction(call, { action: 'job.retried', name: key ? `${kind} ${key}` : kind });
  });
}
