import { and, eq, gt, lte, not } from 'drizzle-orm';
import { type Call, inTransaction, type Writer } from '../../../context';
import type { PlanPreview, PlanQuery } from '../../../contract/changes';
import type { ListQuery, Page } from '../../../contract/paging';
import type { DeletedZone, Zone } from '../../../contract/zones';
import type { Db } from '../../../db/database';
import { containingName, mapPage, paginate } from '../../../db/paging';
import { found, hasId } from '../../../db/rows';
import { hosting } from '../../../db/tables/hosting';
import { keptNames, type ZoneRow, zones } from '../../../db/tables/zones';
import { type HostedZone, selectHostedZones } from '../../../db/zone-queries';
import { enterProject, type InProject, type ProjectPath } from '../../core/access/enter';
import { recordActivity } from '../../core/activity/record';
import { examineAfresh } from '../health/jobs';
import { publishAfresh } from '../outbox/queue';
import { Draft, draftFor } from '../plans/draft';
import { finish } from '../plans/finish';
import { lockZoneNames } from '../records/lock';
import { planAttachment } from '../subzones/attach';
import { isStillKept, KEPT_MS } from './kept-names';
import { claimZoneName } from './naming';
import { getZone } from './service';

const oldestKept = (): Date => new Date(Date.now() - KEPT_MS);

export async function listDeletedZones(call: Call, path: ProjectPath, query: ListQuery): Promise<Page<DeletedZone>> {
  const { project } = await enterProject(call, path, 'zones.write');
  const matches = and(
    eq(zones.projectId, project.id),
    gt(zones.deletedAt, oldestKept()),
    containingName(query.search, zones.name),
  );
  const page = await paginate(query, call.db.select().from(zones).$dynamic(), matches, {
    by: [zones.revision],
    keyOf: (row) => [row.revision],
    newestFirst: true,
  });
  return mapPage(page, ({ id, name, recordCount, deletedAt }) => {
    const at = deletedAt?.getTime() ?? 0;
    return {
      id,
      name,
      recordCount,
      deletedAt: new Date(at).toISOString(),
      expiresAt: new Date(at + KEPT_MS).toISOString(),
    };
  });
}

type DeletedZonePath = ProjectPath & { id: string };

async function findDeletedZone(
  call: Call,
  { id, ...path }: DeletedZonePath,
): Promise<{ access: InProject; zone: HostedZone }> {
  const access = await enterProject(call, path, 'zones.write');
  const isKept = and(hasId(zones.id, id), eq(zones.projectId, access.project.id), gt(zones.deletedAt, oldestKept()));
  return { access, zone: found(await selectHostedZones(call.db).where(isKept), 'deleted zone') };
}

/** This sends a request to the nameserver, so call it before the transaction starts. */
export async function assertRecoverable(call: Call, path: DeletedZonePath): Promise<void> {
  await call.services.nameserver.assertNameAvailable((await findDeletedZone(call, path)).zone.name);
}

export async function purgeDeletedZones(db: Db): Promise<void> {
  await db.delete(zones).where(lte(zones.deletedAt, oldestKept()));
  await db.delete(keptNames).where(not(isStillKept()));
  await db.update(hosting).set({ keys: null, keysRetiredAt: null }).where(lte(hosting.keysRetiredAt, oldestKept()));
}

async function undelete(
  call: Writer,
  { id, name, organizationId }: ZoneRow,
  requireReview: boolean,
  project: string,
): Promise<void> {
  const { db } = call;
  await db.update(zones).set({ deletedAt: null, requireReview }).where(eq(zones.id, id));
  await db.update(hosting).set({ ds: [], unmanaged: [] }).where(eq(hosting.zoneId, id));
  await publishAfresh(call, id, name);
  await examineAfresh(db, [{ id, name }]);
  await recordActivity(call, organizationId, { action: 'zone.restored', name, zoneId: id, after: { project } });
}

/** Plans to restore a deleted zone, after the same checks as for a new zone with that name. Returns the name. */
export async function planRecovery(call: Call, draft: Draft, path: DeletedZonePath): Promise<string> {
  await lockZoneNames(call.db);
  const { access, zone: deleted } = await findDeletedZone(call, path);
  const parent = await claimZoneName(call, access, deleted.name);
  // The parent gets the DS record once the zone is served with its keys again.
  const zone = { ...deleted, ds: [], unmanaged: [] };
  const requireReview = zone.requireReview || Boolean(parent?.requireReview);
  draft.operation = { kind: 'recoverZone', project: path.project, id: path.id };
  draft.addStep({
    kind: 'recoverZone',
    zones: [zone],
    details: { id: zone.id, requireReview },
    write: (writer) => undelete(writer, zone, requireReview, path.project),
  });
  await planAttachment(draft, zone, 'recovered');
  return zone.name;
}

export async function restoreDeletedZone(
  outer: Call,
  path: DeletedZonePath,
  options: PlanQuery,
): Promise<Zone | PlanPreview> {
  await assertRecoverable(outer, path);
  return inTransaction(outer, async (call) => {
    const draft = draftFor(call, await enterProject(call, path));
    const name = await planRecovery(call, draft, path);
    return (await finish(call, draft, options)).preview ?? getZone(call, name);
  });
}
