import { and, eq, getTableColumns, type SQL, sql } from 'drizzle-orm';
import { pick, uniq } from 'es-toolkit';
import type { Call } from '../../../context';
import { absoluteName } from '../../../contract/dns/names';
import { setId } from '../../../contract/dns/record-sets';
import type { RecordSet } from '../../../contract/records';
import type { Db } from '../../../db/database';
import { clientZones } from '../../../db/tables/client-data';
import { hosting } from '../../../db/tables/hosting';
import { changes, recordSets } from '../../../db/tables/records';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import { SERVER_PATH } from '../../../modules/compatible-paths';
import { NotFoundError } from '../../../modules/errors';
import { enterZone, grantsEverywhere } from '../../core/access/enter';
import { visibleRecords, zonesWith } from '../../core/access/visibility';
import { atTypedName, loadSets } from '../../dns/records/sets';
import { zoneId } from '../../serving/powerdns/client';
import { isPrimary } from '../../serving/powerdns/schemas';
import type { Target } from '../../serving/powerdns/target';
import { needsEnrolling } from '../../serving/secondaries/enrol';
import { commentsOf, loadClientSets, spelledValues } from './client-sets';

/** A zone ID is the zone name in any case, with an optional trailing dot, and with some bytes escaped as `=XX`. */
export const nameFromId = (id: string): string =>
  id
    .replace(/=([2-7][0-9A-F])/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .toLowerCase()
    .replace(/\.$/, '');

/**
 * The portal's mark, catalog and transfer keys on PowerDNS belong to the operator, and are not shown. A client that saw
 * them would try to remove them.
 */
async function describeZones(db: Db, target: Target | undefined, which: SQL | undefined): Promise<object[]> {
  const rows = await db
    .select({
      zone: zones,
      fields: clientZones.fields,
      ...pick(getTableColumns(hosting), ['settings', 'isAdopted', 'isInCatalog']),
    })
    .from(zones)
    .leftJoin(clientZones, eq(clientZones.zoneId, zones.id))
    .innerJoin(hosting, eq(hosting.zoneId, zones.id))
    .where(and(NOT_DELETED, which))
    .orderBy(zones.name);
  return rows.map(({ zone, fields, settings, ...facts }) => ({
    id: zoneId(zone.name),
    name: `${zone.name}.`,
    type: 'Zone',
    url: `${SERVER_PATH}/zones/${zoneId(zone.name)}`,
    kind: (settings && isPrimary(settings)) || (target && needsEnrolling(target, facts)) ? 'Master' : 'Native',
    serial: zone.serial,
    edited_serial: zone.serial,
    dnssec: zone.dnssec && !zone.unsignAt,
    nsec3param: settings?.nsec3param ?? '',
    nsec3narrow: settings?.nsec3narrow ?? false,
    account: '',
    soa_edit: '',
    soa_edit_api: '',
    api_rectify: true,
    catalog: '',
    masters: [],
    master_tsig_key_ids: [],
    slave_tsig_key_ids: [],
    ...fields,
  }));
}

/** PowerDNS's API does not paginate lists. */
export async function listZones(call: Call, target: Target | undefined, only?: string): Promise<object[]> {
  const isVisible = zonesWith(await grantsEverywhere(call), 'zones.read');
  return describeZones(call.db, target, and(isVisible, only ? eq(zones.name, nameFromId(only)) : undefined));
}

/** When the record sets that have a comment were last written, by their version. */
async function timesOfComments(db: Db, sets: RecordSet[]): Promise<Map<number, Date>> {
  const versions = uniq(sets.filter(({ comment }) => comment).map(({ version }) => version));
  if (versions.length === 0) return new Map();
  const rows = await db
    .select({ id: changes.id, createdAt: changes.createdAt })
    .from(changes)
    .where(sql`${changes.id} = any(${sql.param(versions)}::bigint[])`);
  return new Map(rows.map(({ id, createdAt }) => [id, createdAt]));
}

export async function readZone(
  call: Call,
  target: Target | undefined,
  name: string,
  query: Record<string, string | undefined>,
): Promise<object> {
  const { db } = call;
  const { zone, grants, resource } = await enterZone(call, name);
  const [described] = await describeZones(db, target, eq(zones.id, zone.id));
  if (!described) throw new NotFoundError('zone');
  if (query.rrsets === 'false') return described;

  const named = query.rrset_name ? atTypedName(recordSets, query.rrset_name, name) : undefined;
  const visible = await loadSets(db, zone.id, and(visibleRecords(grants, resource), named));
  const sets = [...visible.values()].filter(({ type }) => (query.rrset_type ?? type) === type);
  const sentSets = await loadClientSets(db, zone.id, named && sets.map((set) => set.name));
  const times = await timesOfComments(db, sets);
  const rrsets = sets.map((set) => {
    const sent = sentSets.get(setId(set));
    // acme.sh reads this with regular expressions: `name` must come before `records`, with no array between them.
    return {
      comments: commentsOf(set.comment, sent?.comments, times.get(set.version)),
      name: absoluteName(set.name, name),
      type: set.type,
      ttl: set.ttl,
      records: spelledValues(set, sent).map((content) => ({ content, disabled: false })),
    };
  });
  return { ...described, rrsets };
}
