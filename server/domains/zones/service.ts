import { and, eq, or } from 'drizzle-orm';
import { domainToASCII } from 'node:url';
import { type Call, inTransaction } from '../../context';
import { APEX } from '../../contract/dns/names';
import type { SetData } from '../../contract/dns/record-sets';
import type { ListQuery, Page } from '../../contract/paging';
import type { NewZone, Zone, ZonePatch } from '../../contract/zones';
import { containing, mapPage, paginate } from '../../db/paging';
import { onlyRow } from '../../db/rows';
import { permissionsOn } from '../access/decide';
import {
  enterProject,
  enterZone,
  type InProject,
  type InZone,
  type ProjectPath,
  resourceOfZone,
} from '../access/enter';
import { visibleZones } from '../access/visibility';
import { recordActivity } from '../activity/record';
import { publicationsOf } from '../publishing/state';
import { commitChange } from '../records/commit';
import { claimZoneName } from './naming';
import { removeZones } from './removal';
import { type ZoneRow, zones } from './tables';

/** Looks up how the zones' publishing stands in one query, and returns what shapes each for a reply. */
async function presenter(
  call: Call,
  { organization, project, grants }: InProject,
  rows: ZoneRow[],
): Promise<(row: ZoneRow) => Zone> {
  const publicationOf = await publicationsOf(
    call,
    rows.map(({ name }) => name),
  );
  return (row) => ({
    id: row.id,
    name: row.name,
    description: row.description,
    organization: organization.name,
    project: project.name,
    recordCount: row.recordCount,
    serial: row.serial,
    lastChange: row.lastChange,
    publication: publicationOf(row.name),
    createdAt: row.createdAt.toISOString(),
    updatedAt: row.updatedAt.toISOString(),
    permissions: permissionsOn(grants, resourceOfZone(row)),
  });
}

export async function listZones(call: Call, path: ProjectPath, query: ListQuery): Promise<Page<Zone>> {
  const access = await enterProject(call, path);
  const matches = and(
    eq(zones.projectId, access.project.id),
    visibleZones(access.grants),
    or(
      containing(query.search, zones.name, zones.description),
      containing(query.search && domainToASCII(query.search), zones.name),
    ),
  );
  const page = await paginate(
    query,
    ({ after, orderBy, limit }) =>
      call.db
        .select()
        .from(zones)
        .where(and(matches, after))
        .orderBy(...orderBy)
        .limit(limit),
    { by: [zones.name], keyOf: (row) => [row.name] },
  );
  return mapPage(page, await presenter(call, access, page.items));
}

export async function getZone(call: Call, name: string): Promise<Zone> {
  const access = await enterZone(call, name);
  return (await presenter(call, access, [access.zone]))(access.zone);
}

function firstRecords(name: string, nameservers: string[]): SetData[] {
  const common = { name: APEX, ttl: 3600, comment: '' };
  return [
    { ...common, type: 'SOA', values: [`${nameservers[0]} hostmaster.${name}. 0 10800 3600 604800 3600`] },
    { ...common, type: 'NS', values: nameservers },
  ];
}

/** Adds a zone with its SOA and NS records, inside the caller's transaction. */
export async function addZone(call: Call, path: ProjectPath, { name, description }: NewZone): Promise<InZone> {
  const access = await enterProject(call, path, 'zones.write');
  await claimZoneName(call, access, name);
  const values = { name, description, organizationId: access.organization.id, projectId: access.project.id };
  const zone = onlyRow(await call.db.insert(zones).values(values).returning());
  await recordActivity(call, zone.organizationId, {
    action: 'zone.created',
    name,
    after: { project: path.project, description },
  });

  const diff = firstRecords(name, call.services.settings.NAMESERVERS).map(({ name: owner, type, ...after }) => ({
    name: owner,
    type,
    before: null,
    after,
  }));
  const committed = await commitChange(call, zone, diff, { message: 'Created the zone' });
  return { ...access, zone: committed.zone, resource: resourceOfZone(zone) };
}

export function createZone(outer: Call, path: ProjectPath, input: NewZone): Promise<Zone> {
  return inTransaction(outer, async (call) => getZone(call, (await addZone(call, path, input)).zone.name));
}

export function updateZone(outer: Call, name: string, patch: ZonePatch): Promise<Zone> {
  return inTransaction(outer, async (call) => {
    const { zone } = await enterZone(call, name, 'zones.write');
    await call.db.update(zones).set(patch).where(eq(zones.id, zone.id));
    await recordActivity(call, zone.organizationId, {
      action: 'zone.updated',
      name,
      before: { description: zone.description },
      after: patch,
    });
    return getZone(call, name);
  });
}

export function deleteZone(outer: Call, name: string): Promise<void> {
  return inTransaction(outer, async (call) => {
    const { zone, project } = await enterZone(call, name, 'zones.delete');
    await removeZones(call, eq(zones.id, zone.id));
    await recordActivity(call, zone.organizationId, {
      action: 'zone.deleted',
      name,
      before: { project: project.name, records: zone.recordCount },
    });
  });
}
