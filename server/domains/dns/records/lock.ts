import { and, desc, eq, inArray, not, or, type SQL, sql } from 'drizzle-orm';
import { uniq } from 'es-toolkit';
import type { Db } from '../../../db/database';
import { found, isAnyOf } from '../../../db/rows';
import { hosting } from '../../../db/tables/hosting';
import { NOT_DELETED, type ZoneRow, zones } from '../../../db/tables/zones';
import { type HostedZone, selectHostedZones } from '../../../db/zone-queries';
import { ancestorsOf, isBelow, withAncestors } from '../hierarchy/relatives';
import { IS_REVERSE } from '../hierarchy/reverse-zones';

/*
 * Every transaction takes its locks in one order, so none of them can deadlock:
 * 1. The names of all zones, if it adds or removes one.
 * 2. The organization's tree of zones. The lock is exclusive if a zone's parent or an address's reverse zone may change,
 *    and shared otherwise. So the relatives that a plan finds stay its relatives until it commits.
 * 3. Zones: forward zones before reverse zones, and a subzone before its parent. The rules of a plan reach other zones
 *    in this same order.
 */

const treeKey = (organizationId: string): SQL => sql`hashtextextended(${`zone tree ${organizationId}`}, 1)`;

const shareTree = (organizationId: string): SQL => sql`select pg_advisory_xact_lock_shared(${treeKey(organizationId)})`;

/** Every transaction that adds or removes a zone takes this lock, so that concurrent requests see each other. */
export async function lockZoneNames(db: Db): Promise<void> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtextextended('zone names', 1))`);
}

/** For adding or removing the zones with these names. The names of all zones must be locked. */
export async function lockTree(db: Db, organizationId: string, names: string[]): Promise<void> {
  const [name = '', another] = names;
  const isRelative = and(NOT_DELETED, or(inArray(zones.name, ancestorsOf(name)), isBelow(name)));
  const standsAlone = !another && !name.endsWith('arpa') && (await db.$count(zones, isRelative)) === 0;
  await db.execute(
    standsAlone ? shareTree(organizationId) : sql`select pg_advisory_xact_lock(${treeKey(organizationId)})`,
  );
}

/** Returns the zones as they are once they are locked. */
export const lockZonesWhere = (db: Db, organizationId: string, which: SQL | undefined): Promise<HostedZone[]> =>
  selectHostedZones(db)
    // PostgreSQL evaluates the subquery once, before it reads any row.
    .where(
      and(
        sql`(${shareTree(organizationId)}) is not null`,
        eq(zones.organizationId, organizationId),
        NOT_DELETED,
        which,
      ),
    )
    .orderBy(IS_REVERSE, desc(sql`length(${zones.name})`), zones.name)
    .for('no key update', { of: [zones, hosting] });

/** Makes the writes to a zone run one at a time. */
export const lockZone = async (db: Db, { id, organizationId }: ZoneRow): Promise<HostedZone> =>
  found(await lockZonesWhere(db, organizationId, eq(zones.id, id)), 'zone');

/**
 * For a transaction that starts from several zones, or makes several plans. Its rules would reach other zones out of
 * order, so this also locks every zone that they can reach.
 */
export async function lockZonesAndRelatives(db: Db, organizationId: string, names: string[]): Promise<HostedZone[]> {
  const isNamed = isAnyOf(zones.name, uniq(names.flatMap(withAncestors)), 'text');
  const forward = await lockZonesWhere(db, organizationId, and(not(IS_REVERSE), isNamed));
  const reachesAll = forward.some(({ name, autoPtr }) => autoPtr && names.includes(name));
  return [...forward, ...(await lockZonesWhere(db, organizationId, and(IS_REVERSE, reachesAll ? undefined : isNamed)))];
}
