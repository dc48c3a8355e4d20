import { createHash } from 'node:crypto';
import { and, eq, sql } from 'drizzle-orm';
import { chunk } from 'es-toolkit';
import type { Db } from '../../../db/database';
import { isAnyOf } from '../../../db/rows';
import { hosting } from '../../../db/tables/hosting';
import { catalogMembers } from '../../../db/tables/publishing';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import { forEachInTurns } from '../../../modules/turns';
import { nameOf } from '../powerdns/ownership';
import type { Rrset } from '../powerdns/schemas';
import type { Target } from '../powerdns/target';
import { tryToPull } from './pull';

/** The label of each member of a catalog, by the zone's name. */
export type Members = Map<string, string>;

const defaultLabel = (zone: string): string => createHash('sha256').update(zone).digest('hex').slice(0, 32);

export const memberName = (catalog: string, label: string): string => `${label}.zones.${catalog}.`;

export function membersIn(catalog: string, rrsets: Rrset[]): Members {
  const members: Members = new Map();
  for (const {
    name,
    type,
    records: [first],
  } of rrsets) {
    const [label = ''] = name.split('.');
    if (first && type === 'PTR' && name === memberName(catalog, label))
      members.set(first.content.slice(0, -1).toLowerCase(), label);
  }
  return members;
}

const portalsMembers = async (db: Db): Promise<string[]> =>
  (
    await db
      .select({ name: zones.name })
      .from(zones)
      .innerJoin(hosting, eq(hosting.zoneId, zones.id))
      .where(and(NOT_DELETED, eq(hosting.isInCatalog, true)))
  ).map(({ name }) => name);

async function saveMembers(db: Db, rows: (typeof catalogMembers.$inferInsert)[]): Promise<void> {
  for (const batch of chunk(rows, 5000))
    await db
      .insert(catalogMembers)
      .values(batch)
      .onConflictDoUpdate({
        target: catalogMembers.zoneName,
        set: { label: sql`excluded.label`, keptAt: sql`excluded.kept_at` },
      });
}

/**
 * The zones that belong in the catalog, with the labels that they have in `present`. One that the primary has lost stays
 * a member, so a zone leaves only when someone has deleted it.
 */
export async function wantedMembers({ db, client, settings }: Target, present: Members): Promise<Members> {
  const own = await portalsMembers(db);
  const onPrimary = new Set(
    (await client.listZones()).filter(({ catalog }) => catalog === `${settings.CATALOG_ZONE}.`).map(nameOf),
  );
  const saved = new Map((await db.select().from(catalogMembers)).map((row) => [row.zoneName, row]));
  const kept = new Set(
    [...saved.values()]
      .filter(({ zoneName, keptAt }) => keptAt && !onPrimary.has(zoneName))
      .map(({ zoneName }) => zoneName),
  );

  const wanted: Members = new Map();
  const unsaved: (typeof catalogMembers.$inferSelect)[] = [];
  await forEachInTurns(new Set([...own, ...onPrimary, ...kept]), (zoneName) => {
    const [row, usual] = [saved.get(zoneName), defaultLabel(zoneName)];
    const label = present.get(zoneName) ?? row?.label ?? usual;
    const keptAt = (kept.has(zoneName) && row?.keptAt) || null;
    wanted.set(zoneName, label);
    if (label !== (row?.label ?? usual) || keptAt !== (row?.keptAt ?? null)) unsaved.push({ zoneName, label, keptAt });
  });
  await saveMembers(db, unsaved);
  const gone = [...saved.keys()].filter((name) => !wanted.has(name));
  if (gone.length > 0) await db.delete(catalogMembers).where(isAnyOf(catalogMembers.zoneName, gone, 'text'));
  return wanted;
}

/**
 * Before a lost catalog is written again: keeps the zones that the secondaries have, under the labels that they know.
 * Returns false if one of them did not say, although the catalog had members.
 */
export async function keepSecondariesMembers(target: Target): Promise<boolean> {
  const { db, servers, settings } = target;
  const own = new Set(await portalsMembers(db));
  let isComplete = true;
  for (const server of servers.secondaries) {
    const rrsets = await tryToPull(target, server, settings.CATALOG_ZONE);
    isComplete &&= rrsets !== undefined;
    await saveMembers(
      db,
      [...membersIn(settings.CATALOG_ZONE, rrsets ?? [])].map(([zoneName, label]) => ({
        zoneName,
        label,
        keptAt: own.has(zoneName) ? null : server.address,
      })),
    );
  }
  return isComplete || own.size === 0;
}
