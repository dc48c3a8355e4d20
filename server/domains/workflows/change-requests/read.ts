import { and, eq, exists, inArray, isNull, ne, not, or, type SQL, sql } from 'drizzle-orm';
import type { Call } from '../../../context';
import type { ChangeRequest, RequestsQuery, RequestSummary } from '../../../contract/change-requests';
import type { Page } from '../../../contract/paging';
import type { Permission } from '../../../contract/permissions';
import { containing, containingName, mapPage, paginate } from '../../../db/paging';
import { found, hasId } from '../../../db/rows';
import { changeRequests, requestParts } from '../../../db/tables/change-requests';
import { zones } from '../../../db/tables/zones';
import { enterOrganization, type InOrganization } from '../../core/access/enter';
import { recordsWith } from '../../core/access/visibility';
import { presentRequest, presentSummary } from './present';
import { loadParts, PROJECT_OF_PART, type RequestWithParts } from './store';

/** Matches requests with a part that matches `which`, and in which the caller has the permission for some record set. */
function hasPartWith({ db }: Call, { grants }: InOrganization, permission: Permission, which?: SQL): SQL {
  const columns = {
    zone: { organizationId: changeRequests.organizationId, projectId: PROJECT_OF_PART, zoneId: requestParts.zoneId },
    sets: { name: sql`edit.name`, type: sql`edit.type` },
  };
  // A part without record sets gives one row of nulls, which only a grant without a condition matches.
  const sets = sql`lateral jsonb_to_recordset(${requestParts.diff} || ${requestParts.effects}) as edit(name text, type text)`;
  return exists(
    db
      .select({ one: sql`1` })
      .from(requestParts)
      .leftJoin(zones, eq(zones.id, requestParts.zoneId))
      .leftJoin(sets, sql`true`)
      .where(and(eq(requestParts.changeRequestId, changeRequests.id), which, recordsWith(grants, permission, columns))),
  );
}

export const visibleTo = (call: Call, access: InOrganization): SQL | undefined =>
  and(
    eq(changeRequests.organizationId, access.organization.id),
    or(eq(sql`${changeRequests.author}->>'id'`, call.caller.id), hasPartWith(call, access, 'records.read')),
  );

/** For a query that joins parts to their zones. */
export const LACKS_APPROVAL = and(
  eq(zones.requireReview, true),
  ne(requestParts.skipsReview, true),
  isNull(requestParts.approvedBy),
);

export function waitsForReviewBy(call: Call, access: InOrganization): SQL | undefined {
  return and(
    eq(changeRequests.organizationId, access.organization.id),
    inArray(changeRequests.state, call.caller.kind === 'user' ? ['open'] : []),
    not(sql`${call.caller.id} = any(${changeRequests.authorPeople})`),
    hasPartWith(call, access, 'records.approve', LACKS_APPROVAL),
  );
}

export async function countToReview(call: Call, org: string): Promise<{ count: number }> {
  return { count: await call.db.$count(changeRequests, waitsForReviewBy(call, await enterOrganization(call, org))) };
}

export async function listRequests(call: Call, org: string, query: RequestsQuery): Promise<Page<RequestSummary>> {
  const access = await enterOrganization(call, org);
  const inZone = (which: SQL | undefined): SQL | undefined => which && hasPartWith(call, access, 'records.read', which);
  const matches = and(
    query.toReview ? waitsForReviewBy(call, access) : visibleTo(call, access),
    query.state && eq(changeRequests.state, query.state),
    query.zone ? inZone(eq(requestParts.zoneName, query.zone)) : undefined,
    or(
      containing(query.search, changeRequests.message, sql`${changeRequests.author}->>'name'`),
      inZone(containingName(query.search, requestParts.zoneName)),
    ),
  );
  const page = await paginate(query, call.db.select().from(changeRequests).$dynamic(), matches, {
    by: [changeRequests.position],
    keyOf: ({ position }) => [position],
    newestFirst: true,
  });
  const parts = await loadParts(
    call.db,
    page.items.map(({ id }) => id),
  );
  return mapPage(page, (request) =>
    presentSummary(access, { request, parts: parts.filter(({ changeRequestId }) => changeRequestId === request.id) }),
  );
}

export async function findRequest(
  call: Call,
  access: InOrganization,
  id: string,
  { locks = false } = {},
): Promise<RequestWithParts> {
  const query = call.db
    .select()
    .from(changeRequests)
    .where(and(hasId(changeRequests.id, id), visibleTo(call, access)));
  const request = found(await (locks ? query.for('update') : query), 'change request');
  return { request, parts: await loadParts(call.db, [request.id]) };
}

export async function getRequest(call: Call, org: string, id: string): Promise<ChangeRequest> {
  const access = await enterOrganization(call, org);
  return presentRequest(call, access, await findRequest(call, access, id));
}
