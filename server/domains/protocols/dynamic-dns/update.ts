import { and, desc, inArray, sql } from 'drizzle-orm';
import { uniq } from 'es-toolkit';
import { type Call, inTransaction } from '../../../context';
import { readIpv4, readIpv6 } from '../../../contract/dns/addresses';
import { attempt, DnsError } from '../../../contract/dns/dns-error';
import { ownerOf, qualify, spellName } from '../../../contract/dns/names';
import { setId } from '../../../contract/dns/record-sets';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import { ForbiddenError, NotFoundError, ValidationError } from '../../../modules/errors';
import { enterZone, requirePermission } from '../../core/access/enter';
import { editRecords } from '../../dns/changes/edit';
import { withAncestors } from '../../dns/hierarchy/relatives';
import { lockZone } from '../../dns/records/lock';
import { loadSetsAt } from '../../dns/records/sets';

const MAX_HOSTNAMES = 20;
/** For a new record set. An existing one keeps its TTL. */
const TTL = 60;

interface Address {
  type: 'A' | 'AAAA';
  value: string;
}

/** The items of parameters that may be repeated, or be lists with commas. Routers send an empty value for "none". */
const itemsOf = (query: URLSearchParams, ...names: string[]): string[] =>
  names
    .flatMap((name) => query.getAll(name))
    .flatMap((list) => list.split(','))
    .map((item) => item.trim())
    .filter(Boolean);

/** For a kind of address that it lacks, a router may send `0.0.0.0`, `::`, a prefix or a word. Those are left out. */
const usableAmong = (items: string[]): Address[] =>
  items.flatMap((text) => {
    const value = attempt(() => (text.includes(':') ? readIpv6(text).replace(/^::ffff:(?=.*\.)/, '') : readIpv4(text)));
    if (value instanceof DnsError || value === '0.0.0.0' || value === '::') return [];
    return [{ type: value.includes(':') ? 'AAAA' : 'A', value }];
  });

/** The caller's address counts only if none is given. Other providers' parameters fill in for a kind that is missing. */
function addressesIn(query: URLSearchParams, callerAddress: string): Address[] {
  const [given, others] = [itemsOf(query, 'myip', 'myipv6'), itemsOf(query, 'myipv4', 'ip', 'ipv4', 'ipv6')];
  const first = usableAmong(given.length + others.length > 0 ? given : [callerAddress]);
  return [...first, ...usableAmong(others).filter(({ type }) => first.every((address) => address.type !== type))];
}

/** Returns the name without its final dot, or undefined if it is not the full name of one host. */
function readHostname(text: string): string | undefined {
  const name = attempt(() => qualify(spellName(text), '.'));
  return typeof name === 'string' && /^([\w/-]+\.){2,}$/.test(name) ? name.slice(0, -1) : undefined;
}

/** Returns whether anything changed. */
function setAddresses(outer: Call, hostname: string, addresses: Address[]): Promise<boolean> {
  return inTransaction(outer, async (call) => {
    const [closest] = await call.db
      .select({ name: zones.name })
      .from(zones)
      .where(and(NOT_DELETED, inArray(zones.name, withAncestors(hostname))))
      .orderBy(desc(sql`length(${zones.name})`))
      .limit(1);
    if (!closest) throw new NotFoundError('zone');
    const access = await enterZone(call, closest.name);
    requirePermission(access, 'records.write', 'some');
    const zone = await lockZone(call.db, access.zone);

    const name = ownerOf(`${hostname}.`, zone.name);
    const current = await loadSetsAt(call.db, zone.id, [{ name }]);
    const edits = uniq(addresses.map(({ type }) => type)).map((type) => ({
      name,
      type,
      ttl: current.get(setId({ name, type }))?.ttl ?? TTL,
      values: addresses.filter((address) => address.type === type).map(({ value }) => value),
      baseVersion: null,
    }));
    const change = { edits, message: 'Through dynamic DNS' };
    return (await editRecords(call, zone.name, change, { lastWriterWins: true })).number !== null;
  });
}

async function updateHost(call: Call, text: string, addresses: Address[]): Promise<string> {
  const hostname = readHostname(text);
  if (!hostname) return 'notfqdn';
  try {
    const hasChanged = await setAddresses(call, hostname, addresses);
    if (hasChanged) call.services.jobs.wake();
    return `${hasChanged ? 'good' : 'nochg'} ${uniq(addresses.map(({ value }) => value)).join(',')}`;
  } catch (error) {
    if (error instanceof NotFoundError || error instanceof ForbiddenError) return 'nohost';
    if (!(error instanceof ValidationError)) throw error;
    // The protocol has no place for the reason.
    call.log.warn({ hostname, reason: error.message }, 'A dynamic DNS update was refused');
    return 'dnserr';
  }
}

/** Returns one answer for each host name, in order, or a single answer if the whole request is refused. */
export async function updateHosts(call: Call, query: URLSearchParams, callerAddress: string): Promise<string[]> {
  const hostnames = itemsOf(query, 'hostname');
  if (hostnames.length === 0) return ['notfqdn'];
  if (hostnames.length > MAX_HOSTNAMES) return ['numhost'];
  // This is the protocol's answer for an option that is not available.
  if (query.get('offline')?.toUpperCase() === 'YES') return ['!donator'];

  const addresses = addressesIn(query, callerAddress);
  if (addresses.length === 0) {
    call.log.warn('A dynamic DNS update had no usable address');
    // Clients try again after this answer. After `badagent` they stop for good.
    return hostnames.map(() => 'dnserr');
  }

  const answers: string[] = [];
  for (const hostname of hostnames) answers.push(await updateHost(call, hostname, addresses));
  return answers;
}
