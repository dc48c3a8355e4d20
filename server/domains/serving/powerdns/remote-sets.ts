import { chunk } from 'es-toolkit';
import { attempt, DnsError } from '../../../contract/dns/dns-error';
import { lexValue } from '../../../contract/dns/lexer';
import { LIMITS } from '../../../contract/dns/limits';
import { ownerOf, readName } from '../../../contract/dns/names';
import { type SetData, setId } from '../../../contract/dns/record-sets';
import { isRecordType, type RecordType } from '../../../contract/dns/record-type-names';
import { readValue, valueForPowerDns } from '../../../contract/dns/record-values';
import { neighbourProblem, placementProblem, typesByName, valuesProblem } from '../../../contract/dns/set-rules';
import type { Unmanaged } from '../../../contract/zones';
import { groupByName, mapInTurns } from '../../../modules/turns';
import type { SetsById } from '../../dns/records/sets';
import type { Rrset } from './schemas';

export const readRemoteValue = (type: RecordType, content: string): string =>
  readValue(type, lexValue(content), (target) => readName(target, '.'));

/** The portal has one comment for each record set. PowerDNS keeps its own in full. */
function commentFrom(comments: string[]): string {
  const joined = comments
    .join(' ')
    .replace(/\p{Cc}+/gu, ' ')
    .trim();
  return joined.length > LIMITS.commentLength
    ? `${joined.slice(0, LIMITS.commentLength - 1).replace(/\p{Surrogate}$/u, '')}…`
    : joined;
}

function readRrset(
  { name: absolute, type, ttl, records, comments = [] }: Rrset,
  zone: string,
  ours?: SetsById,
): SetData {
  if (type === 'ALIAS') throw new DnsError('This is PowerDNS’s own ALIAS, which the portal leaves as it is.');
  if (!isRecordType(type)) throw new DnsError(`The portal does not manage ${type} records.`);
  const name = ownerOf(absolute.toLowerCase(), zone);
  const own = ours?.get(setId({ name, type }));
  // Publishing a record set replaces all its records, which would delete a disabled record.
  if (!own && records.some(({ disabled }) => disabled)) throw new DnsError('It has disabled records.');
  if (ttl > LIMITS.ttl) throw new DnsError('Its TTL is out of range.');

  // PowerDNS writes a few values in a form that is not valid anywhere else, such as 60 seconds of arc or an unescaped
  // “;” in a name. Those are matched against the values that the portal sent, instead of being parsed.
  const sent = new Map(
    own?.values
      .filter((value) => type === 'LOC' || type === 'IPSECKEY' || value.includes('\\'))
      .flatMap((value) =>
        (['4', '5.1'] as const).map((dialect) => [valueForPowerDns(type, value, dialect), value] as const),
      ),
  );
  const read = (content: string): string => sent.get(content) ?? readRemoteValue(type, content);
  const set = {
    name,
    type,
    ttl,
    comment: own?.comment ?? commentFrom(comments.map(({ content }) => content)),
    values: [...new Set(records.filter(({ disabled }) => !disabled).map(({ content }) => read(content)))],
  };
  const problem = placementProblem(set) ?? valuesProblem(set);
  if (problem) throw new DnsError(problem);
  return set;
}

interface RemoteSets {
  sets: SetData[];
  unmanaged: Unmanaged[];
}

function readNames(zone: string, rrsets: Rrset[], ours?: SetsById): RemoteSets {
  const unmanaged: Unmanaged[] = [];
  const parsed = rrsets.flatMap((rrset) => {
    const set = rrset.records.length > 0 ? attempt(() => readRrset(rrset, zone, ours)) : undefined;
    if (!(set instanceof DnsError)) return set?.values.length ? [set] : [];
    const name = attempt(() => ownerOf(rrset.name.toLowerCase(), zone));
    unmanaged.push({ name: name instanceof DnsError ? rrset.name : name, type: rrset.type, reason: set.message });
    return [];
  });

  const typesAt = typesByName(parsed);
  const sets = parsed.filter((set) => {
    const reason = neighbourProblem(set, typesAt.get(set.name) ?? [], { aliasesOnly: true });
    if (reason) unmanaged.push({ name: set.name, type: set.type, reason });
    return !reason;
  });
  return { sets, unmanaged };
}

/**
 * Parses a zone from PowerDNS. Record sets that the portal could not write back unchanged are returned as `unmanaged`.
 */
export async function readRemoteSets(zone: string, rrsets: Rrset[], ours?: SetsById): Promise<RemoteSets> {
  const batches = chunk([...(await groupByName(rrsets)).values()], 500);
  const parts = await mapInTurns(batches, (names) => readNames(zone, names.flat(), ours));
  return { sets: parts.flatMap(({ sets }) => sets), unmanaged: parts.flatMap(({ unmanaged }) => unmanaged) };
}
