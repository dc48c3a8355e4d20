import { and, inArray, or } from 'drizzle-orm';
import { maxBy } from 'es-toolkit';
import { parse as parseDomain } from 'tldts';
import type { Call } from '../../../context';
import { isWithin } from '../../../contract/dns/names';
import { KEPT_DAYS } from '../../../contract/zones';
import { NOT_DELETED, type ZoneRow, zones } from '../../../db/tables/zones';
import { ConflictError, ForbiddenError, MissingPermissionError } from '../../../modules/errors';
import type { Settings } from '../../../modules/settings';
import { decide, type GrantTerms } from '../../core/access/decide';
import { type InProject, resourceOfZone } from '../../core/access/enter';
import { findEscalation } from '../../core/access/escalation';
import { isBelow, withAncestors } from '../hierarchy/relatives';
import { lockTree, lockZoneNames } from '../records/lock';
import { keptNamesAround } from './kept-names';

function isPublicSuffix(name: string): boolean {
  const { publicSuffix } = parseDomain(name, { extractHostname: false, allowPrivateDomains: true });
  return !name.includes('.') || publicSuffix === name;
}

/** The owner of the domain of the portal's nameservers controls every zone that is delegated to them. */
function isReserved(name: string, { NAMESERVERS, CATALOG_ZONE }: Settings): boolean {
  const hosts = NAMESERVERS.map((host) => host.slice(0, -1));
  const domains = hosts.map(
    (host) => parseDomain(host, { extractHostname: false, allowPrivateDomains: true }).domain ?? host,
  );
  return [...domains, CATALOG_ZONE].some((reserved) => isWithin(name, reserved) || isWithin(reserved, name));
}

/** Checks a name that is not below one of the organization's own zones. */
async function assertUnclaimed({ db, caller, services }: Call, organizationId: string, name: string): Promise<void> {
  const kept = await keptNamesAround(db, name);
  if (kept.some((each) => each.organizationId !== organizationId))
    throw new ConflictError(
      `Another organization recently deleted a zone at, above or below this name, and keeps the name for ${KEPT_DAYS} days. An operator can free it.`,
      'name',
    );
  if (isReserved(name, services.settings) && !caller.operator && !kept.some((each) => each.name === name))
    throw new ForbiddenError(
      'This domain is used by the portal’s own nameservers, so only an operator may create this zone.',
      'name',
    );
}

/**
 * Checks that the caller may create a zone with this name. All tenants share one nameserver, where a child zone takes
 * over its names from any parent zone. Locks the organization's tree of zones, and returns the parent.
 */
export async function claimZoneName(
  call: Call,
  { organization, grants, resource }: InProject,
  name: string,
): Promise<ZoneRow | undefined> {
  if (isPublicSuffix(name) && !call.caller.operator) {
    throw new ForbiddenError(
      `Other people can have domains under ${name}, so only this portal’s operator may create this zone.`,
      'name',
    );
  }

  await lockZoneNames(call.db);
  await lockTree(call.db, organization.id, [name]);
  const related = await call.db
    .select()
    .from(zones)
    .where(and(NOT_DELETED, or(inArray(zones.name, withAncestors(name)), isBelow(name))));

  if (related.some((zone) => zone.name === name))
    throw new ConflictError('A zone with this name already exists.', 'name');
  if (related.some((zone) => zone.organizationId !== organization.id)) {
    throw new ConflictError('Another organization has a parent or child zone of this name.', 'name');
  }
  const parent = maxBy(
    related.filter((zone) => isWithin(name, zone.name)),
    (zone) => zone.name.length,
  );
  if (!parent) await assertUnclaimed(call, organization.id, name);

  // The caller controls these names for as long as they can manage the new zone, so their permission on its relatives
  // must last at least as long.
  const lasting = decide(grants, 'zones.write', resource);
  const mayWrite = (zone: ZoneRow): boolean =>
    !findEscalation(
      grants,
      lasting.map(({ expiresAt }): GrantTerms => ({
        expiresAt,
        permissions: ['records.write'],
        scope: resourceOfZone(zone),
        condition: null,
      })),
    );
  if (parent && !mayWrite(parent)) {
    throw new MissingPermissionError(
      'records.write',
      'This zone would take over names from its parent zone. You need records.write on the parent zone, and it must not expire before your zones.write permission here.',
      'name',
    );
  }
  if (related.some((zone) => isWithin(zone.name, name) && zone.projectId !== resource.projectId && !mayWrite(zone))) {
    throw new MissingPermissionError(
      'records.write',
      'This zone would control the delegation of a zone in another project. You need records.write on that zone, and it must not expire before your zones.write permission here.',
      'name',
    );
  }
  return parent;
}
