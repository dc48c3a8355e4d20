import { formatCount, LIMITS } from './limits';
import { APEX } from './names';
import { isZonesOwn, type SetData, type SetKey } from './record-sets';
import type { RecordType } from './record-type-names';
import { descriptionOf } from './record-types';
import { valueBytes } from './record-values';

/* Each rule returns the reason for a refusal, or undefined. */

export const NULL_MX = '0 .';
/** A record's name pointer, type, class, TTL and length. */
const RECORD_OVERHEAD = 12;

export function placementProblem({ name, type }: SetKey): string | undefined {
  if (type === 'CNAME' && name === APEX)
    return 'A CNAME cannot be at the apex, because the SOA and NS records are there. Use ALIAS, or A and AAAA.';
  if (type === 'DS' && name === APEX) return 'The DS record of this zone belongs in its parent zone, at the registrar.';
  if (type === 'SOA' && name !== APEX) return 'A SOA record can only be at the apex.';
  if (type === 'NS' && name.startsWith('*')) return 'A wildcard cannot be delegated with NS records.';
  return undefined;
}

export const deletionProblem = (key: SetKey): string | undefined =>
  isZonesOwn(key) ? `The zone’s own ${key.type} record can be edited, but not deleted.` : undefined;

export function valuesProblem({ type, values }: Pick<SetData, 'type' | 'values'>): string | undefined {
  if (descriptionOf(type).single && values.length > 1) return `A name can have only one ${type} value.`;
  if (type === 'MX' && values.length > 1 && values.includes(NULL_MX)) {
    return (
      `The null MX (${NULL_MX}) says that there is no mail server, ` +
      `so it cannot be combined with ${values.find((value) => value !== NULL_MX)}`
    );
  }
  // No character encodes more than six bytes, so most record sets do not need to be measured.
  if (values.reduce((sum, value) => sum + RECORD_OVERHEAD + value.length * 6 + 16, 0) <= LIMITS.setBytes)
    return undefined;
  const bytes = values.reduce((sum, value) => sum + RECORD_OVERHEAD + valueBytes(type, value), 0);
  return bytes > LIMITS.setBytes
    ? `The values are too large to serve: ${formatCount(bytes)} bytes. The limit is ${formatCount(LIMITS.setBytes)}.`
    : undefined;
}

/** The types at each name, for `neighbourProblem`. */
export function typesByName(sets: Iterable<SetKey>): Map<string, RecordType[]> {
  const types = new Map<string, RecordType[]>();
  for (const { name, type } of sets) if (!types.get(name)?.push(type)) types.set(name, [type]);
  return types;
}

function excludes(type: RecordType, other: RecordType, name: string): boolean {
  if (type === 'ALIAS') return other === 'A' || other === 'AAAA';
  return type === 'CNAME' ? other !== 'CNAME' : type === 'DNAME' && other === 'NS' && name !== APEX;
}

interface NeighbourOptions {
  /** Reports a conflict only for the alias (CNAME, DNAME or ALIAS), not for the other records at its name. */
  aliasesOnly?: boolean;
  /** The message does not name a record set that the caller may not see. */
  maySee?: (set: SetKey) => boolean;
}

/** Checks whether a record set conflicts with the other types at its name. */
export function neighbourProblem(
  { name, type }: SetKey,
  types: RecordType[],
  { aliasesOnly, maySee }: NeighbourOptions,
): string | undefined {
  const other = types.find((each) => excludes(type, each, name) || (!aliasesOnly && excludes(each, type, name)));
  if (!other) return undefined;
  if (maySee && !maySee({ name, type: other }))
    return `${type} cannot be added at ${name}, because it cannot share that name with another record there.`;
  return `${name} also has a record of type ${other}, which cannot share a name with ${type}.`;
}
