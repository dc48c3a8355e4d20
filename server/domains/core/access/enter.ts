import { and, eq, exists, sql, type SQL } from 'drizzle-orm';
import type { Call } from '../../../context';
import type { Permission } from '../../../contract/permissions';
import { prepared } from '../../../db/prepared';
import { members, organizations } from '../../../db/tables/organizations';
import { projects } from '../../../db/tables/projects';
import { refusedSets } from '../../../db/tables/publishing';
import { serviceAccounts } from '../../../db/tables/service-accounts';
import { zoneNamed, type ZoneRow, zones } from '../../../db/tables/zones';
import { ForbiddenError, MissingPermissionError, NotFoundError } from '../../../modules/errors';
import { tagLog } from '../../../modules/logger';
import { decide, type Records, type Resource, scopesWith } from './decide';
import { capExpiry } from './escalation';
import { type Grant, loadGrants } from './grants';
import { isVisible } from './visibility';

/*
 * Services access a tenant's data only through these functions. They throw 404 if the caller cannot see the resource,
 * and 403 if the caller can see it but lacks the permission.
 */

export interface Access {
  resource: Resource;
  grants: Grant[];
}
export interface InOrganization extends Access {
  organization: typeof organizations.$inferSelect;
}
export interface InProject extends InOrganization {
  project: typeof projects.$inferSelect;
}
export interface InZone extends InProject {
  zone: ZoneRow;
  /** Read along with the zone, which saves a query in every list of records. */
  hasRefusedSets: boolean;
}

export interface ProjectPath {
  org: string;
  project: string;
}

export const may = ({ grants, resource }: Access, permission: Permission, records?: Records): boolean =>
  decide(grants, permission, resource, records).length > 0;

export function requirePermission(access: Access, permission: Permission, records?: Records): void {
  if (may(access, permission, records)) return;
  const which = typeof records === 'object' ? `for ${records.name} ${records.type}` : 'for every record';
  throw new MissingPermissionError(
    permission,
    `You need the permission ${permission} ${may(access, permission, 'some') ? `${which} ` : ''}to do this.`,
  );
}

/** Passes if the caller has the permission anywhere in the organization, even on a single project or zone. */
export function requirePermissionAnywhere(access: Access, permission: Permission): void {
  if (scopesWith(access.grants, permission).length === 0) requirePermission(access, permission);
}

export function requireOperator({ caller }: Call): void {
  if (!caller.operator) throw new ForbiddenError('Only an operator of this portal may do this.');
}

/** Filters a query on `organizations` to those that the caller belongs to. */
export function belongsTo({ db, caller }: Call): SQL {
  const [table, id] = caller.kind === 'user' ? [members, members.userId] : [serviceAccounts, serviceAccounts.id];
  return exists(
    db
      .select()
      .from(table)
      .where(and(eq(table.organizationId, organizations.id), eq(id, caller.id))),
  );
}

/** Like `belongsTo`, without the organizations that require a second factor which the caller lacks. */
export const isAdmittedTo = (call: Call): SQL | undefined =>
  and(belongsTo(call), call.caller.lacksSecondFactor ? eq(organizations.requireSecondFactor, false) : undefined);

/** The caller's grants in all their organizations, for requests such as search that do not name an organization. */
export async function grantsEverywhere(call: Call): Promise<Grant[]> {
  const joined = await call.db.select({ id: organizations.id }).from(organizations).where(isAdmittedTo(call));
  return loadGrants(
    call.db,
    call.caller,
    joined.map(({ id }) => id),
  );
}

async function checkAccess(
  call: Call,
  what: string,
  organization: InOrganization['organization'],
  resource: Resource,
  permission?: Permission,
): Promise<Access> {
  // A token's grants expire when the token does, so it cannot create a token that lasts longer.
  const grants = capExpiry(
    await loadGrants(call.db, call.caller, [resource.organizationId]),
    call.caller.expiresAt ?? null,
  );
  const access = { resource, grants };
  if (resource.projectId && !isVisible(access.grants, resource)) throw new NotFoundError(what);
  if (organization.requireSecondFactor && call.caller.lacksSecondFactor)
    throw new ForbiddenError(
      'This organization requires a second factor. You signed in with only a password. Turn on two-factor authentication on your account page. If it is on already, or you use single sign-on, sign in again.',
    );
  tagLog(call.log, 'organizationId', resource.organizationId);
  if (permission) requirePermission(access, permission);
  return access;
}

export async function enterOrganization(call: Call, name: string, permission?: Permission): Promise<InOrganization> {
  const [organization] = await call.db
    .select()
    .from(organizations)
    .where(and(eq(organizations.name, name), belongsTo(call)));
  if (!organization) throw new NotFoundError('organization');
  return {
    organization,
    ...(await checkAccess(call, 'organization', organization, { organizationId: organization.id }, permission)),
  };
}

export async function enterProject(call: Call, path: ProjectPath, permission?: Permission): Promise<InProject> {
  const [found] = await call.db
    .select({ organization: organizations, project: projects })
    .from(projects)
    .innerJoin(organizations, eq(organizations.id, projects.organizationId))
    .where(and(eq(organizations.name, path.org), eq(projects.name, path.project)));
  if (!found) throw new NotFoundError('project');
  const resource = { organizationId: found.organization.id, projectId: found.project.id };
  return { ...found, ...(await checkAccess(call, 'project', found.organization, resource, permission)) };
}

/** Makes the edits of a project's settings run one at a time. Returns the project as it is once it is locked. */
export async function enterProjectToEdit(call: Call, path: ProjectPath): Promise<InProject> {
  const access = await enterProject(call, path, 'projects.write');
  const [project] = await call.db
    .select()
    .from(projects)
    .where(eq(projects.id, access.project.id))
    .for('no key update');
  if (!project) throw new NotFoundError('project');
  return { ...access, project };
}

export const resourceOfZone = ({ organizationId, projectId, id }: ZoneRow): Resource => ({
  organizationId,
  projectId,
  zoneId: id,
});

const zoneByName = prepared((db) =>
  db
    .select({
      organization: organizations,
      project: projects,
      zone: zones,
      hasRefusedSets: sql<boolean>`exists (select from ${refusedSets} where ${refusedSets.zoneId} = ${zones.id})`,
    })
    .from(zones)
    .innerJoin(projects, eq(projects.id, zones.projectId))
    .innerJoin(organizations, eq(organizations.id, zones.organizationId))
    .where(zoneNamed(sql.placeholder('name')))
    .prepare('zone_by_name'),
);

export async function enterZone(call: Call, name: string, permission?: Permission): Promise<InZone> {
  const [found] = await zoneByName(call.db).execute({ name });
  if (!found) throw new NotFoundError('zone');
  return { ...found, ...(await checkAccess(call, 'zone', found.organization, resourceOfZone(found.zone), permission)) };
}
