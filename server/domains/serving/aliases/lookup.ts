import { uniq } from 'es-toolkit';
import { attempt } from '../../../contract/dns/dns-error';
import { APEX, ownerOf } from '../../../contract/dns/names';
import type { SetData } from '../../../contract/dns/record-sets';
import type { RecordType } from '../../../contract/dns/record-type-names';
import { readTypedValue } from '../../../contract/dns/record-values';
import type { Db } from '../../../db/database';
import type { Addresses } from '../../../db/tables/aliases';
import type { ZoneRow } from '../../../db/tables/zones';
import { codeOf, reasonOf } from '../../../modules/errors';
import { createResolver, isAbsence } from '../../../modules/resolver';
import type { Settings } from '../../../modules/settings';
import { isAddress } from '../../dns/hierarchy/delegation';
import { parentOf, withAncestors } from '../../dns/hierarchy/relatives';
import { loadSetsAt, loadSetsWithin } from '../../dns/records/sets';
import { wildcardFor } from '../../dns/records/wildcard';
import type { Target } from '../powerdns/target';
/** `failed` is set if the lookup of one kind of address failed. Its earlier addresses are then kept. */
export type Lookup =
  { addresses: Addresses; ttl: number; failed?: { type: keyof Addresses; error: string } } | { error: string };

const MOST_HOPS = 8;
/** The portal's own data is cheap to read, so it is read again sooner than its TTL asks. */
const OWN_DATA_SECONDS = 30;

/** The record sets that answer for a name, if the organization serves that name here. */
async function ownSetsFor(db: Db, organizationId: string, target: string): Promise<SetData[] | undefined> {
  const zone = await parentOf(db, `any.${target.slice(0, -1)}`);
  const owner = zone?.organizationId === organizationId ? attempt(() => ownerOf(target, zone.name)) : undefined;
  if (!zone || typeof owner !== 'string') return undefined;
  const path = owner === APEX ? [] : withAncestors(owner);
  const sets = [
    ...(
      await loadSetsAt(
        db,
        zone.id,
        path.map((name) => ({ name })),
      )
    ).values(),
  ];
  if (sets.some(({ name, type }) => (type === 'NS' && name !== APEX) || (type === 'DNAME' && name !== owner)))
    return undefined;
  const exact = sets.filter(({ name }) => name === owner);
  return exact.length > 0 || (await loadSetsWithin(db, zone.id, owner)).size > 0 ? exact : wildcardFor(db, zone, owner);
}

async function askResolver(settings: Settings, target: string, earlier: Addresses | undefined): Promise<Lookup> {
  const resolver = createResolver(settings);
  const [A, AAAA] = await Promise.all(
    [resolver.resolve4(target, { ttl: true }), resolver.resolve6(target, { ttl: true })].map((asking) =>
      asking.catch((error: unknown) => (isAbsence(error) ? [] : (codeOf(error) ?? reasonOf(error)))),
    ),
  );
  const records = [A, AAAA].flatMap((answer) => (Array.isArray(answer) ? answer : []));
  const failure = [A, AAAA].find((answer) => typeof answer === 'string');
  if (records.length === 0)
    return { error: failure ? `The resolver gave no answer for ${target} (${failure}).` : `${target} has no address.` };

  const read = (answer: typeof A, type: keyof Addresses): string[] =>
    Array.isArray(answer)
      ? uniq(answer.map(({ address }) => readTypedValue(type, address, ''))).toSorted()
      : (earlier?.[type] ?? []);
  const type = typeof A === 'string' ? 'A' : 'AAAA';
  return {
    addresses: { A: read(A, 'A'), AAAA: read(AAAA, 'AAAA') },
    ttl: Math.min(...records.map(({ ttl }) => ttl)),
    failed: failure
      ? { type, error: `The resolver gave no answer for the ${type} records of ${target} (${failure}).` }
      : undefined,
  };
}

/** Finds the addresses of an ALIAS's target, following CNAME and ALIAS records. */
export async function lookUp(
  { db, settings }: Target,
  zone: ZoneRow,
  target: string,
  earlier?: Addresses,
): Promise<Lookup> {
  let [name, ttl] = [target, Infinity];
  for (let hops = 0; hops < MOST_HOPS; hops++) {
    const sets = await ownSetsFor(db, zone.organizationId, name);
    if (!sets) {
      const found = await askResolver(settings, name, earlier);
      return 'error' in found ? found : { ...found, ttl: Math.min(ttl, found.ttl) };
    }
    ttl = Math.min(ttl, OWN_DATA_SECONDS, ...sets.map((set) => set.ttl));
    const valuesOf = (type: RecordType): string[] => sets.find((set) => set.type === type)?.values.toSorted() ?? [];
    const [next] = [...valuesOf('CNAME'), ...valuesOf('ALIAS')];
    if (!next)
      return sets.some(isAddress)
        ? { addresses: { A: valuesOf('A'), AAAA: valuesOf('AAAA') }, ttl }
        : { error: `${name} has no address.` };
    name = next;
  }
  return { error: `${target} leads through too many aliases, or back to itself.` };
}
