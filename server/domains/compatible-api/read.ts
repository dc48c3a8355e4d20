import { and, eq } from 'drizzle-orm';
import type { Call } from '../../context';
import { absoluteName } from '../../contract/dns/names';
import { belongsTo, enterZone, type InZone } from '../access/enter';
import { type Grant, loadGrants } from '../access/grants';
import { visibleRecords, zonesWith } from '../access/visibility';
import { organizations } from '../organizations/tables';
import { zoneId } from '../publishing/powerdns-client';
import { atTypedName, loadSets } from '../records/sets';
import { recordSets } from '../records/tables';
import { IS_LIVE, type ZoneRow, zones } from '../zones/tables';
import { SERVER_PATH } from './paths';

/** An ID is the name, with any letter case, with or without its final dot, and with `=XX` for some bytes. */
export const nameFromId = (id: string): string =>
  id
    .replace(/=([2-7][0-9A-F])/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .toLowerCase()
    .replace(/\.$/, '');

const present = ({ name, serial, dnssec }: ZoneRow): object => ({
  id: zoneId(name),
  name: `${name}.`,
  url: `${SERVER_PATH}/zones/${zoneId(name)}`,
  kind: 'Native',
  serial,
  dnssec,
  masters: [],
});

export async function grantsEverywhere(call: Call): Promise<Grant[]> {
  const own = await call.db.select({ id: organizations.id }).from(organizations).where(belongsTo(call));
  return loadGrants(
    call.db,
    call.caller,
    own.map(({ id }) => id),
  );
}

/** PowerDNS's lists have no pages. */
export async function listZones(call: Call, only?: string): Promise<object[]> {
  const matches = and(
    IS_LIVE,
    zonesWith(await grantsEverywhere(call), 'zones.read'),
    only ? eq(zones.name, nameFromId(only)) : undefined,
  );
  return (await call.db.select().from(zones).where(matches).orderBy(zones.name)).map(present);
}

export async function readZone(call: Call, id: string, query: Record<string, string | undefined>): Promise<object> {
  const { zone, grants, resource }: InZone = await enterZone(call, nameFromId(id));
  if (query.rrsets === 'false') return present(zone);
  const named = query.rrset_name ? atTypedName(recordSets, query.rrset_name, zone.name) : undefined;
  const sets = [...(await loadSets(call.db, zone.id, and(visibleRecords(grants, resource), named))).values()];
  // acme.sh reads this with regular expressions: `name` must come before `records`, with no array between them.
  const rrsets = sets
    .filter(({ type }) => (query.rrset_type ?? type) === type)
    .map(({ name, type, ttl, values }) => ({
      name: absoluteName(name, zone.name),
      type,
      ttl,
      records: values.map((content) => ({ content, disabled: false })),
    }));
  return { ...present(zone), rrsets };
}
