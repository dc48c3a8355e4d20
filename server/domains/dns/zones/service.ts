import { and, eq, or, type SQL } from 'drizzle-orm';
import { difference, groupBy, isEmptyObject, pick, pickBy, uniqBy } from 'es-toolkit';
import { type Call, inTransaction } from '../../../context';
import { isReverseZone } from '../../../contract/dns/reverse-zones';
import type { Page } from '../../../contract/paging';
import type { Permission } from '../../../contract/permissions';
import type { Zone, ZonePatch, ZonesQuery } from '../../../contract/zones';
import { containing, containingName, mapPage, paginate } from '../../../db/paging';
import { projects } from '../../../db/tables/projects';
import { NOT_DELETED, type ZoneRow, zones } from '../../../db/tables/zones';
import { ValidationError } from '../../../modules/errors';
import { assertExpected } from '../../../modules/expected';
import { type GrantTerms, isAboutRecords, permissionsOn, type Resource } from '../../core/access/decide';
import {
  enterOrganization,
  enterProject,
  enterZone,
  type InOrganization,
  requirePermission,
  resourceOfZone,
} from '../../core/access/enter';
import { zonesWith } from '../../core/access/visibility';
import { recordActivity } from '../../core/activity/record';
import { examineAfresh } from '../health/jobs';
import { lockZone } from '../records/lock';
import { loadStatuses } from './status';
import { hasTrouble } from './troubles';

function limitsOn(grants: GrantTerms[], zone: Resource, unlimited: Permission[]): Zone['limits'] {
  const limits = grants.flatMap((grant) => {
    if (!grant.condition) return [];
    const permissions = permissionsOn([grant], zone, 'some').filter(isAboutRecords);
    return difference(permissions, unlimited).length > 0 ? [{ ...grant.condition, permissions }] : [];
  });
  return uniqBy(limits, (limit) => JSON.stringify(limit));
}

/** Returns a function that formats zones for a response. One query loads the status of all of them. */
async function presenter(
  call: Call,
  { organization, grants }: InOrganization,
  rows: ZoneRow[],
): Promise<(row: { zone: ZoneRow; project: string }) => Zone> {
  const statusOf = await loadStatuses(call, rows);
  const byZone = groupBy(grants, ({ scope }) => scope.zoneId ?? 'above');
  return ({ zone, project }) => {
    const applicable = [...(byZone.above ?? []), ...(byZone[zone.id] ?? [])];
    const permissions = permissionsOn(applicable, resourceOfZone(zone), 'some');
    const unlimited = permissionsOn(applicable, resourceOfZone(zone));
    const seesAll = unlimited.includes('records.read');
    const { publication, comparedAt, driftCount, health, unmanaged } = statusOf(zone);
    return {
      ...pick(zone, ['id', 'name', 'description', 'serial', 'lastChange', 'dnssec', 'requireReview', 'autoPtr']),
      organization: organization.name,
      project,
      recordCount: seesAll ? zone.recordCount : null,
      // PowerDNS's error messages can quote any record in the zone.
      publication:
        publication.state === 'failed' && !seesAll
          ? { ...publication, error: 'The nameserver has not accepted all changes.' }
          : publication,
      drift: seesAll && comparedAt ? { comparedAt: comparedAt.toISOString(), sets: driftCount } : null,
      health: seesAll ? health : null,
      unmanaged: seesAll ? unmanaged.slice(0, 100) : [],
      createdAt: zone.createdAt.toISOString(),
      updatedAt: zone.updatedAt.toISOString(),
      permissions,
      limited: difference(permissions, unlimited),
      limits: limitsOn(applicable, resourceOfZone(zone), unlimited),
    };
  };
}

/** Lists the zones of a project, or of the whole organization if no project is given. */
export async function listZones(
  call: Call,
  { org, project }: { org: string; project?: string },
  query: ZonesQuery,
): Promise<Page<Zone>> {
  const access = project ? await enterProject(call, { org, project }) : await enterOrganization(call, org);
  const { organizationId, projectId } = access.resource;
  const matches = and(
    projectId ? eq(zones.projectId, projectId) : eq(zones.organizationId, organizationId),
    NOT_DELETED,
    zonesWith(access.grants, 'zones.read'),
    zoneMatching(query.search),
    query.trouble && hasTrouble(access, query.trouble),
  );
  const rows = call.db
    .select({ zone: zones, project: projects.name })
    .from(zones)
    .innerJoin(projects, eq(projects.id, zones.projectId))
    .$dynamic();
  const page = await paginate(query, rows, matches, { by: [zones.name], keyOf: ({ zone }) => [zone.name] });
  return mapPage(
    page,
    await presenter(
      call,
      access,
      page.items.map(({ zone }) => zone),
    ),
  );
}

export const zoneMatching = (search: string | undefined): SQL | undefined =>
  or(containingName(search, zones.name), containing(search, zones.description));

export async function getZone(call: Call, name: string): Promise<Zone> {
  const access = await enterZone(call, name);
  return (await presenter(call, access, [access.zone]))({ zone: access.zone, project: access.project.name });
}

export function updateZone(outer: Call, name: string, { expected, ...patch }: ZonePatch): Promise<Zone> {
  return inTransaction(outer, async (call) => {
    const access = await enterZone(call, name);
    const { requireReview, ...settings } = patch;
    if (requireReview !== undefined) requirePermission(access, 'iam.write');
    if (requireReview === undefined || !isEmptyObject(settings)) requirePermission(access, 'zones.write');
    if (isEmptyObject(patch)) throw new ValidationError([], 'Give at least one field to change.');
    if (patch.autoPtr && isReverseZone(name))
      throw new ValidationError([
        { field: 'autoPtr', message: 'Turn this on in the zones that have the A and AAAA records.' },
      ]);
    const zone = await lockZone(call.db, access.zone);
    if (expected) assertExpected(expected, await getZone(call, name));
    await call.db.update(zones).set(patch).where(eq(zones.id, zone.id));
    if ('autoPtr' in patch) await examineAfresh(call.db, [zone]);
    await recordActivity(call, zone.organizationId, {
      action: 'zone.updated',
      zoneId: zone.id,
      name,
      before: pickBy(zone, (_, field) => field in patch),
      after: patch,
    });
    return getZone(call, name);
  });
}
