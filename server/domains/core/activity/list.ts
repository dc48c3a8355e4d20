import { and, eq, gte, lte, type SQL, sql } from 'drizzle-orm';
import type { Call } from '../../../context';
import type { ActivityEntry, ActivityQuery, OperatorLogQuery } from '../../../contract/activity';
import type { ListQuery, Page } from '../../../contract/paging';
import type { Db } from '../../../db/database';
import { mapPage, paginate } from '../../../db/paging';
import { activity, operatorLog } from '../../../db/tables/activity';
import { enterOrganization, may, requireOperator } from '../access/enter';
import { aboutZone, withRequests } from './requests';
import { type Log, searching } from './search';

function matching(log: Log, query: OperatorLogQuery, seesRecords: boolean): SQL | undefined {
  const { actor, kind, resource, from, to, search } = query;
  return and(
    actor ? eq(sql`${log.actor}->>'id'`, actor) : undefined,
    kind ? eq(log.resourceKind, kind) : undefined,
    resource ? eq(log.resourceName, resource) : undefined,
    from ? gte(log.createdAt, new Date(from)) : undefined,
    to ? lte(log.createdAt, new Date(to)) : undefined,
    search ? searching(log, search, seesRecords) : undefined,
  );
}

export async function listActivity(call: Call, org: string, query: ActivityQuery): Promise<Page<ActivityEntry>> {
  const { db } = call;
  const access = await enterOrganization(call, org, 'activity.read');
  const { id } = access.organization;
  const seesRecords = may(access, 'records.read');
  const matches = and(
    eq(activity.organizationId, id),
    query.zone ? aboutZone(db, access, query.zone) : undefined,
    matching(activity, query, seesRecords),
  );
  const page = await pageOfLog(db, activity, matches, query, seesRecords);
  return { ...page, items: await withRequests(db, id, page.items) };
}

export function listOperatorLog(call: Call, query: OperatorLogQuery): Promise<Page<ActivityEntry>> {
  requireOperator(call);
  return pageOfLog(call.db, operatorLog, matching(operatorLog, query, false), query, false);
}

async function pageOfLog(
  db: Db,
  log: Log,
  matches: SQL | undefined,
  query: ListQuery,
  seesRecords: boolean,
): Promise<Page<ActivityEntry>> {
  const page = await paginate(query, db.select().from(log).$dynamic(), matches, {
    by: [log.id],
    keyOf: (row) => [row.id],
    newestFirst: true,
  });
  return mapPage(page, (row) => ({
    id: String(row.id),
    actor: row.actor,
    action: row.action,
    resource: { kind: row.resourceKind, name: row.resourceName },
    // Hide the record data, or the activity log would reveal records that the caller may not read.
    ...(row.action === 'zone.changed' && !seesRecords
      ? { before: null, after: null }
      : { before: row.before && { ...row.before }, after: row.after && { ...row.after } }),
    requestId: row.requestId,
    createdAt: row.createdAt.toISOString(),
  }));
}
