import { compact, groupBy, uniq } from 'es-toolkit';
import { isReverseZone } from '../../../contract/dns/reverse-zones';
import type { Db } from '../../../db/database';
import type { HostedZone } from '../../../db/zone-queries';
import { isAddress } from '../hierarchy/delegation';
import { loadReverseZones, ptrPlaces } from '../hierarchy/reverse-zones';
import { MOST_NAMES } from './examination';
import { editsSince } from './store';

/** The part of a reverse zone to compare with the forward zones again. Without `names`, all of it. */
export interface PtrScope {
  zone: HostedZone;
  names?: string[];
}

function merged(scopes: PtrScope[]): PtrScope[] {
  return Object.values(groupBy(scopes, ({ zone }) => zone.id)).flatMap((group) => {
    const names = uniq(group.flatMap((scope) => scope.names ?? []));
    const isWhole = names.length > MOST_NAMES || group.some((scope) => !scope.names);
    return group.slice(0, 1).map(({ zone }) => (isWhole ? { zone } : { zone, names }));
  });
}

/** What a zone's changes after number `examinedChange` can affect. With 0, the zone is new, deleted or has new settings. */
export async function ptrScopesOf(db: Db, zone: HostedZone, examinedChange: number): Promise<PtrScope[]> {
  const all = await loadReverseZones(db, zone.organizationId);
  if (all.length === 0 && !isReverseZone(zone.name)) return [];
  const edits = examinedChange > 0 ? await editsSince(db, zone, { lastChange: examinedChange }) : undefined;
  if (isReverseZone(zone.name)) {
    // A new or deleted reverse zone takes addresses from the zones above it, or gives them back.
    const above = edits ? [] : all.filter(({ name }) => zone.name.endsWith(`.${name}`));
    return merged([{ zone, names: edits?.map(({ name }) => name) }, ...above.map((each) => ({ zone: each }))]);
  }
  if (!edits) return all.map((each) => ({ zone: each }));
  const addresses = edits
    .filter(isAddress)
    .flatMap(({ before, after }) => [...(before?.values ?? []), ...(after?.values ?? [])]);
  return merged(compact(addresses.map(ptrPlaces(all))).map((place) => ({ zone: place.zone, names: [place.name] })));
}
