import { absoluteName, isWithin, ownerOf } from '../../../contract/dns/names';
import type { SetData } from '../../../contract/dns/record-sets';
import type { HostedZone } from '../../../db/zone-queries';

/* The record sets with which a parent zone delegates to a subzone. */

/** Short, because a subzone must stay signed for this long after its DS record is removed. */
const DS_TTL = 300;

export const isAddress = ({ type }: { type: string }): boolean => type === 'A' || type === 'AAAA';

/** The same record set, named relative to another zone. */
export const rebase = <T extends { name: string }>(set: T, from: string, to: string): T => ({
  ...set,
  name: ownerOf(absoluteName(set.name, from), to),
});

/** The subzone's name, relative to its parent. */
export const cutOf = (subzone: string, parent: string): string => ownerOf(`${subzone}.`, parent);

/** The nameservers that are inside the zone, and so need glue records in its parent. */
export const glueHosts = (zone: string, nameservers: string[]): string[] =>
  nameservers.filter((host) => isWithin(host, `${zone}.`));

/** The NS and glue record sets for the parent. `sets` must include the subzone's apex and its nameservers' names. */
export function delegationOf(subzone: string, sets: Map<string, SetData>, parent: string): SetData[] {
  const nameservers = sets.get('@ NS');
  if (!nameservers) return [];
  const glue = glueHosts(subzone, nameservers.values).flatMap((host) =>
    ['A', 'AAAA'].flatMap((type) => sets.get(`${ownerOf(host, subzone)} ${type}`) ?? []),
  );
  return [nameservers, ...glue].map((set) => ({ ...rebase(set, subzone, parent), comment: '' }));
}

/** SHA-256 is the digest that every registry and resolver supports. */
export const sha256Only = (ds: string[]): string[] => ds.filter((value) => value.split(' ')[2] === '2');

export type SignedZone = Pick<HostedZone, 'name' | 'dnssec' | 'ds' | 'unsignAt'>;

export const isSigned = ({ dnssec, ds, unsignAt }: SignedZone): boolean => dnssec && ds.length > 0 && !unsignAt;

/**
 * The DS record set that the parent should have, given the one that it has now. It has no values if there should be
 * none. A record set that already covers the subzone's keys stays as it is, since it may prepare a key rollover.
 */
export function dsFor(subzone: SignedZone, parent: SignedZone, current: SetData | undefined): SetData {
  const empty = { name: cutOf(subzone.name, parent.name), type: 'DS' as const, ttl: DS_TTL, comment: '', values: [] };
  if (!isSigned(subzone) || !(current || parent.dnssec)) return empty;
  const keyOf = (ds: string): string => ds.split(' ', 2).join();
  const covered = new Set(current?.values.filter((ds) => subzone.ds.includes(ds)).map(keyOf));
  if (current && subzone.ds.every((ds) => covered.has(keyOf(ds)))) return current;
  return { ...(current ?? empty), values: sha256Only(subzone.ds) };
}
