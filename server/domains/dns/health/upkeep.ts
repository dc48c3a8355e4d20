import { and, eq, type SQL, sql } from 'drizzle-orm';
import { partition, uniq } from 'es-toolkit';
import * as z from 'zod/mini';
import type { SetDiff } from '../../../contract/changes';
import type { Finding } from '../../../contract/findings';
import type { Db } from '../../../db/database';
import { isAnyOf, onlyRow } from '../../../db/rows';
import { zoneHealth } from '../../../db/tables/health';
import { hosting } from '../../../db/tables/hosting';
import { type ZoneRow, zones } from '../../../db/tables/zones';
import { hostedColumns, selectHostedZones } from '../../../db/zone-queries';
import { announceInZone } from '../../core/events/announce';
import { addJobs } from '../../core/jobs/queue';
import type { QueueWorker } from '../../core/jobs/workers';
import { parentOf, subzonesOf } from '../hierarchy/relatives';
import { lockZonesWhere } from '../records/lock';
import { allFindings } from './all-findings';
import { updatePtrFindings } from './ptr-findings';
import { type PtrScope, ptrScopesOf } from './ptr-scopes';
import { editsSince, updateFindings } from './store';
import { updateTargetFindings } from './target-findings';

const announceHealth = (db: Db, id: string): Promise<void> =>
  announceInZone(db, eq(zones.id, id), { type: 'zone.health' });

/** Stores how many findings a zone has, and tells open portals if that has changed. */
async function recount(db: Db, id: string): Promise<void> {
  const all = allFindings(db, id);
  const countOf = (severity: Finding['severity']): SQL<number> =>
    sql`count(*) filter (where ${all.position} like ${`${severity}%`})::integer`;
  const { errorCount, warningCount } = onlyRow(
    await db.select({ errorCount: countOf('error'), warningCount: countOf('warning') }).from(all),
  );
  const changed = await db
    .update(zoneHealth)
    .set({ errorCount, warningCount })
    .where(and(eq(zoneHealth.zoneId, id), sql`(error_count, warning_count) <> (${errorCount}, ${warningCount})`))
    .returning({ id: zoneHealth.zoneId });
  if (changed.length > 0) await announceHealth(db, id);
}

async function examineLocked(database: Db, { id, organizationId }: ZoneRow): Promise<void> {
  await database.transaction(async (db) => {
    const [zone] = await lockZonesWhere(db, organizationId, eq(zones.id, id));
    if (zone) await updateFindings(db, zone, await subzonesOf(db, zone.name));
    await recount(db, id);
  });
}

async function examinePtrs(db: Db, organizationId: string, scopes: PtrScope[]): Promise<void> {
  for (const id of await updatePtrFindings(db, organizationId, scopes)) await recount(db, id);
}

async function examineTargets(db: Db, zone: ZoneRow, edits: SetDiff[] | undefined): Promise<void> {
  for (const id of await updateTargetFindings(db, zone, edits)) await recount(db, id);
}

/**
 * Brings a zone's findings and counts up to date. Call it outside a transaction. With `defersPtrs`, whole reverse zones
 * are left to a job, which compares each of them once for any number of new zones.
 */
export async function examineZone(db: Db, id: string, { defersPtrs }: { defersPtrs: boolean }): Promise<void> {
  const [row] = await db
    .select({ zone: hostedColumns, examinedChange: zoneHealth.examinedChange })
    .from(zones)
    .innerJoin(hosting, eq(hosting.zoneId, zones.id))
    .innerJoin(zoneHealth, eq(zoneHealth.zoneId, zones.id))
    .where(eq(zones.id, id));
  if (!row) return;
  const { zone, examinedChange } = row;
  if (examinedChange === zone.lastChange) {
    await examineLocked(db, zone);
    return examineTargets(db, zone, []);
  }

  const [later, now] = partition(await ptrScopesOf(db, zone, examinedChange), ({ names }) => defersPtrs && !names);
  const zoneIds = later.map((scope) => scope.zone.id);
  if (later.length > 0) await addJobs(db, [{ kind: 'examine-ptrs', key: zone.organizationId, details: { zoneIds } }]);
  await examinePtrs(db, zone.organizationId, now);
  await examineLocked(db, zone);
  await examineTargets(
    db,
    zone,
    examinedChange > 0 ? await editsSince(db, zone, { lastChange: examinedChange }) : undefined,
  );
  // A parent's findings about its delegations depend on its subzones.
  const parent = await parentOf(db, zone.name);
  if (parent) {
    await examineLocked(db, parent);
    await examineTargets(db, parent, []);
  }
  await db
    .update(zoneHealth)
    .set({ examinedChange: zone.lastChange })
    .where(and(eq(zoneHealth.zoneId, id), eq(zoneHealth.examinedChange, examinedChange)));
  if (examinedChange === 0) await announceHealth(db, id);
}

const examinationSchema = z.object({ zoneId: z.string() });
const ptrExaminationSchema = z.object({ zoneIds: z.array(z.string()) });

export const healthWorkers = (db: Db): QueueWorker[] => [
  {
    kind: 'examine-zone',
    async run(_, jobs) {
      // A deleted zone and a new one may have the same name.
      for (const id of uniq(jobs.map(({ details }) => examinationSchema.parse(details).zoneId)))
        await examineZone(db, id, { defersPtrs: true });
    },
  },
  {
    kind: 'examine-ptrs',
    async run(organizationId, jobs) {
      const ids = uniq(jobs.flatMap(({ details }) => ptrExaminationSchema.parse(details).zoneIds));
      const reverse = await selectHostedZones(db).where(isAnyOf(zones.id, ids, 'uuid'));
      await examinePtrs(
        db,
        organizationId,
        reverse.map((zone) => ({ zone })),
      );
    },
  },
];
