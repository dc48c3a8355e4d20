import { compact } from 'es-toolkit';
import type { Dialect } from '../../../contract/dns/fields/field-kind';
import { absoluteName } from '../../../contract/dns/names';
import { setId } from '../../../contract/dns/record-sets';
import type { ServedZone } from '../../../db/zone-queries';
import { forEachInTurns, mapInTurns } from '../../../modules/turns';
import { toPatches, toRrset } from '../powerdns/patches';
import { readRemoteSets } from '../powerdns/remote-sets';
import type { Rrset, RrsetPatch } from '../powerdns/schemas';
import type { Snapshot } from './snapshot';

/** The requests that bring PowerDNS to a snapshot. For a whole zone, `present` has the record sets that it has now. */
export async function planPatches(
  zone: ServedZone,
  { sets, touched, leftAlone = [] }: Snapshot,
  present: Rrset[],
  dialect: Dialect,
): Promise<RrsetPatch[][]> {
  const { name } = zone;
  const soa = sets.get('@ SOA');
  if (!soa) throw new Error(`The zone ${name} has no SOA.`);
  const wanted = touched ? compact(await mapInTurns(touched, (key) => sets.get(setId(key)))) : [...sets.values()];
  const replaces = await mapInTurns(
    wanted.filter((set) => set !== soa),
    (set) => toRrset(set, name, dialect),
  );

  const idOf = (set: { name: string; type: string }): string => `${absoluteName(set.name, name)} ${set.type}`;
  const kept = new Set<string>();
  await forEachInTurns([...replaces, ...zone.unmanaged, ...leftAlone], (set) => kept.add(idOf(set)));
  // Record sets may have been added on PowerDNS since `zone.unmanaged` was saved.
  const extra = present.filter((rrset) => !kept.has(idOf(rrset)));
  for (const set of (await readRemoteSets(name, extra)).unmanaged) kept.add(idOf(set));

  const deletes: Pick<Rrset, 'name' | 'type'>[] = [];
  await forEachInTurns<Pick<Rrset, 'name' | 'type'>>(touched ?? extra, (set) => {
    if (set.type !== 'SOA' && !kept.has(idOf(set)))
      deletes.push({ type: set.type, name: absoluteName(set.name, name) });
  });
  return toPatches(deletes, replaces, toRrset(soa, name, dialect));
}
