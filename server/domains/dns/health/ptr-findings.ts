import { and, eq, inArray, type SQL, sql } from 'drizzle-orm';
import { chunk, compact, uniq } from 'es-toolkit';
import { readIpv6 } from '../../../contract/dns/addresses';
import { isWithin } from '../../../contract/dns/names';
import { addressAt } from '../../../contract/dns/reverse-zones';
import type { Finding } from '../../../contract/findings';
import type { Db } from '../../../db/database';
import { ptrFindings } from '../../../db/tables/health';
import { recordSets } from '../../../db/tables/records';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import type { HostedZone } from '../../../db/zone-queries';
import { type Holder, holdersIn } from '../hierarchy/address-holders';
import { withAncestors } from '../hierarchy/relatives';
import { isTaken, isWildcard } from '../records/automatic-ptr';
import { loadSets, loadSetsAt, type SetsById } from '../records/sets';
import type { PtrScope } from './ptr-scopes';
import { positionOf } from './store';

interface Placed {
  zoneId: string;
  ptrName: string;
  finding: Finding;
}

const answersFor = (holder: Holder, target: string): boolean =>
  holder.target === target || (isWildcard(holder) && isWithin(target, holder.target.slice(2)));

const namesAbove = (target: string): string[] => withAncestors(target.slice(0, -1));

/** A message uses only its own zone's data, because its reader may have no access to the other zone. */
function* disagreements(
  zone: HostedZone,
  sets: SetsById,
  holders: Map<string, Holder[]>,
  ownZones: Set<string>,
): Iterable<Placed> {
  const warn = (
    zoneId: string,
    ptrName: string,
    { name, type }: Pick<Finding, 'name' | 'type'>,
    rule: string,
    message: string,
  ): Placed => ({
    zoneId,
    ptrName,
    finding: { rule, severity: 'warning', name, type, message },
  });
  for (const set of sets.values()) {
    const address = set.type === 'PTR' && addressAt(zone.name, set.name);
    if (!address) continue;
    for (const target of set.values)
      if (
        namesAbove(target).some((name) => ownZones.has(name)) &&
        !holders.get(set.name)?.some((holder) => answersFor(holder, target))
      )
        yield warn(
          zone.id,
          set.name,
          set,
          'ptr-mismatch',
          `It points to ${target} which does not have the address ${address}.`,
        );
  }
  for (const [name, all] of holders) {
    const targets = sets.get(`${name} PTR`)?.values ?? [];
    if (isTaken(zone, sets, name) || all.some((holder) => targets.some((target) => answersFor(holder, target))))
      continue;
    for (const holder of all.filter((each) => each.autoPtr && !isWildcard(each)))
      yield targets.length === 0
        ? warn(
            holder.zoneId,
            name,
            holder,
            'missing-ptr',
            `${holder.address} has no PTR record. Create the missing ones in its reverse zone.`,
          )
        : warn(
            holder.zoneId,
            name,
            holder,
            'ptr-mismatch',
            `The PTR record of ${holder.address} points to another name.`,
          );
  }
}

async function ownZonesAbove(db: Db, organizationId: string, sets: SetsById): Promise<Set<string>> {
  const names = uniq(
    [...sets.values()].flatMap(({ type, values }) => (type === 'PTR' ? values.flatMap(namesAbove) : [])),
  );
  const rows = await db
    .select({ name: zones.name })
    .from(zones)
    .where(
      and(eq(zones.organizationId, organizationId), NOT_DELETED, sql`${zones.name} = any(${sql.param(names)}::text[])`),
    );
  return new Set(rows.map(({ name }) => name));
}

/** Matches the record sets with an address that is in one of the scopes. Undefined if one of them is a whole zone. */
function hasAddressIn(scopes: PtrScope[]): SQL | undefined {
  if (scopes.some(({ names }) => !names)) return undefined;
  const addresses = compact(scopes.flatMap(({ zone, names = [] }) => names.map((name) => addressAt(zone.name, name))));
  const asStored = addresses.map((address) => (address.includes(':') ? readIpv6(address) : address));
  return sql`${recordSets.values} ?| ${sql.param(asStored)}::text[]`;
}

async function setsIn(db: Db, { zone, names }: PtrScope): Promise<SetsById> {
  if (zone.deletedAt) return new Map();
  return names
    ? loadSetsAt(
        db,
        zone.id,
        names.map((name) => ({ name })),
      )
    : loadSets(db, zone.id);
}

/** Makes the findings in these scopes again. Returns the IDs of the zones that had or have some. */
export async function updatePtrFindings(database: Db, organizationId: string, scopes: PtrScope[]): Promise<string[]> {
  if (scopes.length === 0) return [];
  return database.transaction(async (db) => {
    await db.execute(sql`select pg_advisory_xact_lock(hashtextextended(${`PTR findings ${organizationId}`}, 0))`);
    const holders = await holdersIn(
      db,
      organizationId,
      scopes.map(({ zone }) => zone),
      hasAddressIn(scopes),
    );
    const affected: string[] = [];
    for (const scope of scopes) {
      const { zone, names } = scope;
      const sets = await setsIn(db, scope);
      const ownZones = await ownZonesAbove(db, organizationId, sets);
      // Outside the scope, the sets and holders are incomplete.
      const found = [...disagreements(zone, sets, holders.get(zone.id) ?? new Map(), ownZones)].filter(
        ({ ptrName }) => names?.includes(ptrName) ?? true,
      );
      const old = await db
        .delete(ptrFindings)
        .where(and(eq(ptrFindings.reverseZoneId, zone.id), names && inArray(ptrFindings.ptrName, names)))
        .returning({ zoneId: ptrFindings.zoneId });
      for (const batch of chunk(found, 2000))
        await db
          .insert(ptrFindings)
          .values(batch.map((row) => ({ ...row, reverseZoneId: zone.id, position: positionOf(row.finding) })))
          .onConflictDoUpdate({
            target: [ptrFindings.zoneId, ptrFindings.position],
            set: { reverseZoneId: zone.id, ptrName: sql`excluded.ptr_name` },
          });
      affected.push(...uniq([...old, ...found].map(({ zoneId }) => zoneId)));
    }
    return uniq(affected);
  });
}
