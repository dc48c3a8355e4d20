import { attempt, cite, DnsError } from '../../../../contract/dns/dns-error';
import type { FileRecord } from '../../../../contract/zone-file/file-records';
import { rankRouting } from '../../../../contract/zone-file/provider-quirks';
import {
  readData,
  readEach,
  type Reading,
  readOwner,
  readTtl,
  recordOf,
  requireType,
  type SetHead,
  skip,
  warnIncomplete,
} from './records';
import { child, field, lineOf, listOf, type Node, optionalField, readTree } from './tree';

/* The output of `aws route53 list-resource-record-sets`, or only its list, or a change batch. */

/** An alias has no TTL of its own. This is the TTL of AWS's load balancers. */
export const ALIAS_TTL = 60;

/** Route 53 writes `\DDD` in octal, and a zone file in decimal. */
const fromOctal = (text: string): string =>
  text.replace(/\\(?:([0-3][0-7]{2})|.)/gs, (escape, octal?: string) =>
    octal ? `\\${String(parseInt(octal, 8)).padStart(3, '0')}` : escape,
  );

/** Undefined if the set has no routing policy, or a multivalue policy, which serves every answer. */
function rankOf(set: Node): number | undefined {
  const id = optionalField(set, 'SetIdentifier');
  if (id === undefined || optionalField(set, 'MultiValueAnswer') === 'true') return undefined;
  const weight = optionalField(set, 'Weight');
  return rankRouting({
    id,
    failover: optionalField(set, 'Failover'),
    weight: Number(weight) || undefined,
    country:
      optionalField(child(set, 'GeoLocation'), 'CountryCode') ??
      optionalField(child(set, 'CidrRoutingConfig'), 'LocationName'),
  }).rank;
}

/**
 * The sets that a routing policy ranks below another. The choice is made here, because the best set may be an alias
 * that is skipped later, and its standby must not be served in its place.
 */
function outrankedSets(sets: Node[]): Set<Node> {
  const best = new Map<string, { set: Node; rank: number }>();
  const outranked = new Set<Node>();
  for (const set of sets) {
    // A set that cannot be read is reported when its records are read.
    attempt(() => {
      const rank = rankOf(set);
      if (rank === undefined) return;
      const key = `${field(set, 'Name')} ${field(set, 'Type')}`;
      const rival = best.get(key);
      if (rival) outranked.add(rank > rival.rank ? rival.set : set);
      if (!rival || rank > rival.rank) best.set(key, { set, rank });
    });
  }
  return outranked;
}

const headOf = (set: Node, reading: Reading): SetHead => ({
  owner: readOwner(fromOctal(field(set, 'Name')), set.line, reading, '.'),
  type: requireType(field(set, 'Type')),
  ttl: child(set, 'AliasTarget') ? ALIAS_TTL : readTtl(optionalField(set, 'TTL')),
});

function readSet(set: Node, isOutranked: boolean, reading: Reading): FileRecord[] {
  const { zone, notes } = reading;
  const alias = child(set, 'AliasTarget');
  const values = listOf(child(set, 'ResourceRecords'));
  const head = headOf(set, reading);
  if (isOutranked) {
    const reason = 'A routing policy chose between several answers here. Only the primary or heaviest one is kept.';
    for (const value of alias ? [alias] : values) skip(head, lineOf(value, set), reason, reading);
    return [];
  }
  if (alias) {
    const target = field(alias, 'DNSName');
    const providerAlias = { type: head.type, target };
    // A name can have only one ALIAS. If its A and AAAA aliases have different targets, that of the A is kept.
    const routing = { id: target, rank: Number(head.type === 'A') };
    return [{ ...recordOf(head, [], lineOf(alias, set), zone), providerAlias, routing }];
  }
  if (values.length === 0 && child(set, 'TrafficPolicyInstanceId')) {
    skip(head, set.line, 'A traffic policy gave the answers, and they are not in the file. Add them by hand.', reading);
  } else if (values.length === 0) throw new DnsError('The record set has neither “ResourceRecords” nor “AliasTarget”.');
  return values.map((value) => {
    const line = lineOf(value, set);
    return recordOf(head, readData(head.type, fromOctal(field(value, 'Value')), line, notes), line, zone);
  });
}

/** An item of a change batch wraps its record set. */
const setIn = (item: Node): Node => child(item, 'ResourceRecordSet') ?? item;

const isDeletion = (item: Node): boolean => child(item, 'Action')?.content === 'DELETE';

function readItem(item: Node, isOutranked: boolean, reading: Reading): FileRecord[] {
  const set = setIn(item);
  const action = set === item ? 'CREATE' : field(item, 'Action');
  if (action === 'CREATE' || action === 'UPSERT') return readSet(set, isOutranked, reading);
  if (!isDeletion(item)) throw new DnsError(`${cite(action)} is not an action. Use CREATE, UPSERT or DELETE.`);
  const reason =
    'The batch deletes this record set, which an import does not do. If the zone has it, delete it by hand.';
  skip(headOf(set, reading), set.line, reason, reading);
  return [];
}

export function route53Records(text: string, reading: Reading): Iterable<FileRecord> {
  const items = readTree(text).flatMap((root) => {
    const next = child(root, 'NextToken') ?? child(root, 'NextRecordName');
    if (next || child(root, 'IsTruncated')?.content === 'true') warnIncomplete((next ?? root).line, reading.notes);
    return listOf(child(root, 'ResourceRecordSets') ?? child(child(root, 'ChangeBatch') ?? root, 'Changes') ?? root);
  });
  const outranked = outrankedSets(items.filter((item) => !isDeletion(item)).map(setIn));
  return readEach(items, reading.notes, (item) => readItem(item, outranked.has(setIn(item)), reading));
}
