import { and, eq, sql, type SQL } from 'drizzle-orm';
import { type Call, inTransaction, type Writer } from '../../../context';
import type { PlanPreview } from '../../../contract/changes';
import { toUnicode } from '../../../contract/dns/idn';
import type { Operation } from '../../../contract/proposals';
import type { DeleteZoneQuery } from '../../../contract/subzones';
import { listSome } from '../../../contract/text';
import { isAnyOf } from '../../../db/rows';
import { policies } from '../../../db/tables/policies';
import { NOT_DELETED, type ZoneRow, zones } from '../../../db/tables/zones';
import type { HostedZone } from '../../../db/zone-queries';
import { ConflictError } from '../../../modules/errors';
import { enterZone, requirePermission } from '../../core/access/enter';
import { loadGrants } from '../../core/access/grants';
import { NO_APPROVAL } from '../../core/access/review';
import { announceInOrganization } from '../../core/events/announce';
import { examineAfresh } from '../health/jobs';
import { parentOf } from '../hierarchy/relatives';
import { queueRemovals } from '../outbox/queue';
import { Draft, draftFor } from '../plans/draft';
import { carryOut, finish } from '../plans/finish';
import { lockTree, lockZoneNames, lockZonesWhere } from '../records/lock';
import { planDetachments } from '../subzones/detach';
import { accessTo } from '../subzones/service';
import { keepNames } from './kept-names';

/**
 * Records and history are kept for `KEPT_DAYS`, and so are the zones' DNSSEC keys and their settings on PowerDNS.
 * Unmanaged records are lost. The zones' policies are deleted, so that restoring a zone does not grant any access.
 */
async function markDeleted(call: Writer, removed: HostedZone[], waitsFor: string | undefined): Promise<void> {
  const { db } = call;
  const ids = removed.map(({ id }) => id);
  const [dropped] = await db
    .delete(policies)
    .where(isAnyOf(policies.zoneId, ids, 'uuid'))
    .returning();
  // Users whose only access came from these policies will not get the zone's own event, so send this one.
  if (dropped)
    await announceInOrganization(db, dropped.organizationId, { type: 'access.changed', requestId: call.requestId });
  await db
    .update(zones)
    .set({ deletedAt: sql`now()` })
    .where(isAnyOf(zones.id, ids, 'uuid'));
  await keepNames(db, removed);
  await examineAfresh(db, removed);
  await queueRemovals(call, removed, waitsFor);
}

/** Plans to delete the zones of an organization that match. `movesTo` is the parent that takes the records of the only one. */
export async function planRemoval(
  draft: Draft,
  organizationId: string,
  which: SQL,
  movesTo?: ZoneRow,
): Promise<string[]> {
  const { db } = draft;
  await lockZoneNames(db);
  const firstTwo = await db.select({ name: zones.name }).from(zones).where(and(which, NOT_DELETED)).limit(2);
  if (firstTwo.length === 0) return [];
  await lockTree(
    db,
    organizationId,
    firstTwo.map(({ name }) => name),
  );
  const removed = await lockZonesWhere(db, organizationId, which);
  const moveRecords = movesTo !== undefined;
  // Records that move back must be served by the parent before the subzone stops answering for them.
  draft.addStep({
    kind: 'deleteZone',
    zones: removed,
    details: { moveRecords },
    write: (call) => markDeleted(call, removed, movesTo?.name),
  });
  await planDetachments(draft, removed, moveRecords);
  return removed.map(({ name }) => name);
}

/** Deletes the zones that match, in the caller's transaction. If that needs review, the refusal offers `operation`. */
export async function removeZones(
  call: Call,
  organizationId: string,
  which: SQL,
  operation?: Operation,
): Promise<string[]> {
  const draft = new Draft(call.db, {
    grants: await loadGrants(call.db, call.caller, [organizationId]),
    approval: NO_APPROVAL,
  });
  draft.operation = operation;
  const names = await planRemoval(draft, organizationId, which);
  await carryOut(call, draft);
  return names;
}

async function warnOfSubzones(draft: Draft, zone: ZoneRow): Promise<void> {
  const subzones = await draft.subzonesOf(zone.name);
  if (subzones.length === 0) return;
  const named = subzones.filter((subzone) => draft.may(subzone, 'zones.read')).map(({ name }) => toUnicode(name));
  const parent = await draft.parentOf(zone.name);
  draft.warnings.push(
    `Its subzones are not deleted${named.length > 0 ? `: ${listSome(named)}` : ''}. ` +
      (parent
        ? 'The zone above it takes over their delegations.'
        : 'They lose their delegations, so resolvers may no longer find them.'),
  );
}

export async function planDeletion(call: Call, draft: Draft, name: string, moveRecords: boolean): Promise<void> {
  await enterZone(call, name, 'zones.delete');
  await lockZoneNames(call.db);
  // Another request may have deleted the zone while this one waited for the lock.
  const access = await enterZone(call, name, 'zones.delete');
  const { zone, project } = access;
  const parent = moveRecords ? await parentOf(call.db, name) : undefined;
  if (moveRecords) {
    if (!parent) throw new ConflictError('This zone has no parent zone to move its records into.', 'moveRecords');
    requirePermission(access, 'records.read');
    requirePermission(accessTo(access, parent), 'records.write');
  }
  draft.operation = { kind: 'deleteZone', zone: name, moveRecords };
  draft.activity = {
    organizationId: zone.organizationId,
    action: 'zone.deleted',
    zoneId: zone.id,
    name,
    before: { project: project.name, records: zone.recordCount },
  };
  await planRemoval(draft, zone.organizationId, eq(zones.id, zone.id), parent);
  await warnOfSubzones(draft, zone);
}

export function deleteZone(
  outer: Call,
  name: string,
  { moveRecords, ...options }: DeleteZoneQuery,
): Promise<PlanPreview | undefined> {
  return inTransaction(outer, async (call) => {
    const draft = draftFor(call, await enterZone(call, name));
    await planDeletion(call, draft, name, moveRecords);
    return (await finish(call, draft, options)).preview;
  });
}
