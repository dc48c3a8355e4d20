import { compact } from 'es-toolkit';
import type { Dialect } from '../../../contract/dns/fields/field-kind';
import { absoluteName } from '../../../contract/dns/names';
import { type SetData, setId } from '../../../contract/dns/record-sets';
import { valueForPowerDns } from '../../../contract/dns/record-values';
import type { ServedZone } from '../../../db/zone-queries';
import { forEachInTurns, mapInTurns } from '../../../modules/turns';
import { readRemoteSets } from '../powerdns/remote-sets';
import type { Rrset, RrsetPatch } from '../powerdns/schemas';
import type { Snapshot } from './snapshot';

/** PowerDNS does not accept a request body over 2 MiB. */
const MAX_PER_REQUEST = { bytes: 1_500_000, sets: 5000 };

export const toRrset = ({ name, type, ttl, values }: SetData, zone: string, dialect: Dialect): Rrset => ({
  name: absoluteName(name, zone),
  type,
  ttl,
  records: values.map((value) => ({ content: valueForPowerDns(type, value, dialect), disabled: false })),
});

/**
 * Splits edits into requests. At each name the deletes go first, because otherwise PowerDNS refuses to replace an A
 * record with a CNAME. All edits to a name stay in one request, so that the name always has an answer. The SOA goes
 * last, so a secondary that sees the new serial gets the whole change.
 */
export async function toPatches(
  deletes: Pick<Rrset, 'name' | 'type'>[],
  replaces: Rrset[],
  soa: Rrset,
): Promise<RrsetPatch[][]> {
  const byName = new Map<string, RrsetPatch[]>();
  const add = (group: string, edit: RrsetPatch): unknown => byName.get(group)?.push(edit) ?? byName.set(group, [edit]);
  await forEachInTurns(deletes, ({ name, type }) => add(name, { name, type, changetype: 'DELETE' }));
  await forEachInTurns(replaces, ({ name, type, ttl, records }) =>
    add(name, { name, type, ttl, records, changetype: 'REPLACE' }),
  );
  add('', { ...soa, changetype: 'REPLACE' });

  const patches: RrsetPatch[][] = [];
  let patch: RrsetPatch[] = [];
  let bytes = Infinity;
  await forEachInTurns(byName.values(), (edits) => {
    const size = JSON.stringify(edits).length;
    if (bytes + size > MAX_PER_REQUEST.bytes || patch.length + edits.length > MAX_PER_REQUEST.sets) {
      patches.push((patch = []));
      bytes = 0;
    }
    patch.push(...edits);
    bytes += size;
  });
  return patches;
}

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
