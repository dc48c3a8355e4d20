import { uniqBy } from 'es-toolkit';
import { setId, type SetKey } from '../../../contract/dns/record-sets';
import type { ServedZone } from '../../../db/zone-queries';
import { derivesSets, loadDerivations, servedKeysOf } from '../../dns/records/derived';
import { forgetUnusedAnswers, whyUnresolved } from '../aliases/first-answers';
import type { Target } from '../powerdns/target';
import type { RefusedSet } from './refusals';
import type { Snapshot } from './snapshot';

/**
 * Replaces each record set of a snapshot that derives others with those others. One from which nothing can be derived is
 * returned as unresolved, and whatever PowerDNS has at its name is left alone.
 */
export async function withServedSets(
  { db }: Target,
  zone: ServedZone,
  snapshot: Snapshot,
): Promise<{ snapshot: Snapshot; unresolved: RefusedSet[] }> {
  const sources = [...snapshot.sets.values()].filter(derivesSets);
  const touchedIds = snapshot.touched && new Set(snapshot.touched.map(setId));
  const toSend = sources.filter(
    (set) => !touchedIds || [set, ...servedKeysOf(set)].some((key) => touchedIds.has(setId(key))),
  );
  const touchedNames = snapshot.touched?.filter(derivesSets).map(({ name }) => name);
  if (toSend.length === 0 && touchedNames?.length === 0) return { snapshot, unresolved: [] };

  await forgetUnusedAnswers(db, zone, sources, touchedNames);
  const derivationOf = await loadDerivations(db, zone.id, sources);
  const unresolved = await whyUnresolved(
    db,
    zone,
    toSend.filter((set) => !derivationOf(set)),
  );

  const sets = new Map(snapshot.sets);
  for (const source of sources) {
    sets.delete(setId(source));
    for (const set of derivationOf(source)?.sets ?? [])
      if (set.values.length > 0) sets.set(setId(set), { ...set, version: 0 });
  }
  const touched = snapshot.touched && uniqBy(snapshot.touched.flatMap(servedKeysOf), setId);
  // The name's old CNAME stays too, or the name would stop answering.
  const leftAlone = unresolved.flatMap((key): SetKey[] => [...servedKeysOf(key), { name: key.name, type: 'CNAME' }]);
  return { snapshot: { ...snapshot, sets, touched, leftAlone, maySkipRectify: false }, unresolved };
}
