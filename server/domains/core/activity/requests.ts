import { and, eq, inArray, or, type SQL, sql } from 'drizzle-orm';
import type { ActivityEntry } from '../../../contract/activity';
import type { Db } from '../../../db/database';
import { asStoredName } from '../../../db/paging';
import { activity } from '../../../db/tables/activity';
import { changeRequests, requestParts } from '../../../db/tables/change-requests';
import { changes } from '../../../db/tables/records';
import { zones } from '../../../db/tables/zones';
import { type InOrganization, may } from '../access/enter';
import { wholeZonesWith } from '../access/visibility';

/* What connects the entries of zones with change requests. */

/** A zone's own entries, and those of the requests with a part in it. Only the zone's readers learn which those are. */
export function aboutZone(db: Db, access: InOrganization, typed: string): SQL | undefined {
  const name = asStoredName(typed);
  const requests = db
    .select({ id: sql`${changeRequests.id}::text` })
    .from(changeRequests)
    .innerJoin(requestParts, eq(requestParts.changeRequestId, changeRequests.id))
    .leftJoin(zones, eq(zones.id, requestParts.zoneId))
    .where(
      and(
        eq(changeRequests.organizationId, access.organization.id),
        eq(requestParts.zoneName, name),
        may(access, 'records.read') ? undefined : wholeZonesWith(access.grants, 'records.read'),
      ),
    );
  return or(
    and(eq(activity.resourceKind, 'zone'), eq(activity.resourceName, name)),
    and(eq(activity.resourceKind, 'changeRequest'), inArray(sql`${activity.after}->>'id'`, requests)),
  );
}

/** Adds to each change of a zone the request that made it. */
export async function withRequests(db: Db, organizationId: string, entries: ActivityEntry[]): Promise<ActivityEntry[]> {
  const ids = entries.filter(({ action }) => action === 'zone.changed').map(({ id }) => Number(id));
  if (ids.length === 0) return entries;
  const rows = await db
    .select({ entry: activity.id, id: changeRequests.id, emergencyReason: changeRequests.emergencyReason })
    .from(activity)
    .innerJoin(zones, and(eq(zones.organizationId, organizationId), eq(zones.name, activity.resourceName)))
    .innerJoin(
      changes,
      and(
        eq(changes.zoneId, zones.id),
        eq(changes.number, sql`(${activity.after}->>'change')::integer`),
        // A deleted zone may have had the same name and numbers.
        eq(changes.requestId, activity.requestId),
      ),
    )
    .innerJoin(changeRequests, eq(changeRequests.id, changes.changeRequestId))
    .where(inArray(activity.id, ids));
  const requestOf = new Map(rows.map(({ entry, ...request }) => [String(entry), request]));
  return entries.map((entry) => ({ ...entry, changeRequest: requestOf.get(entry.id) }));
}
