import { and, desc, eq, or, sql } from 'drizzle-orm';
import type { Call } from '../../../context';
import type { RecordType } from '../../../contract/dns/record-type-names';
import type { PendingEdit } from '../../../contract/routes/pending-edits';
import { changeRequests, requestParts } from '../../../db/tables/change-requests';
import { enterZone, may, requirePermission } from '../../core/access/enter';

const MOST_EDITS = 2000;

export async function listPendingEdits(call: Call, zoneName: string): Promise<{ items: PendingEdit[] }> {
  const access = await enterZone(call, zoneName);
  requirePermission(access, 'records.read', 'some');
  const { id, message, state, hasLowTtls, lowerTtl, organizationId, position } = changeRequests;
  const isWaiting = sql<boolean>`${state} in ('open', 'scheduled')`;
  const ownTtl = sql`case when ${isWaiting} then edit.before else edit.after end->>'ttl'`;
  const hasLowTtl = sql<boolean>`coalesce(${hasLowTtls} and (${ownTtl})::integer > (${lowerTtl}->>'to')::integer, false)`;
  const edit = { name: sql<string>`edit.name`, type: sql<RecordType>`edit.type` };
  const rows = await call.db
    .select({ ...edit, requestId: id, message, isWaiting, hasLowTtl })
    .from(changeRequests)
    .innerJoin(requestParts, and(eq(requestParts.changeRequestId, id), eq(requestParts.zoneName, access.zone.name)))
    .innerJoin(
      sql`lateral jsonb_to_recordset(${requestParts.diff}) as edit(name text, type text, before jsonb, after jsonb)`,
      or(isWaiting, hasLowTtl),
    )
    .where(
      and(
        eq(organizationId, access.organization.id),
        eq(requestParts.zoneId, access.zone.id),
        or(isWaiting, hasLowTtls),
      ),
    )
    .orderBy(desc(hasLowTtls), desc(position))
    .limit(MOST_EDITS);
  return { items: rows.filter((set) => may(access, 'records.read', set)) };
}
