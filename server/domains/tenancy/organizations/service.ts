import { and, eq } from 'drizzle-orm';
import { pick } from 'es-toolkit';
import { type Call, inTransaction } from '../../../context';
import type { NewOrganization, Organization, OrganizationPatch } from '../../../contract/organizations';
import type { ListQuery, Page } from '../../../contract/paging';
import { containing, mapPage, paginate } from '../../../db/paging';
import { members, organizations } from '../../../db/tables/organizations';
import { roles } from '../../../db/tables/roles';
import { zones } from '../../../db/tables/zones';
import { ConflictError, ForbiddenError } from '../../../modules/errors';
import { assertExpected } from '../../../modules/expected';
import { lockAccess } from '../../core/access-changes/change-access';
import { BUILT_IN_ROLES } from '../../core/access/built-in-roles';
import { permissionsOn } from '../../core/access/decide';
import { belongsTo, enterOrganization, requirePermission } from '../../core/access/enter';
import { type Grant, loadGrants } from '../../core/access/grants';
import { memberRoleTerms, writePolicy } from '../../core/access/write-policy';
import { recordActivity } from '../../core/activity/record';
import { announceInOrganization } from '../../core/events/announce';

function present(
  { id, name, displayName, requireSecondFactor, createdAt }: typeof organizations.$inferSelect,
  grants: Grant[],
): Organization {
  return {
    id,
    name,
    displayName,
    requireSecondFactor,
    createdAt: createdAt.toISOString(),
    permissions: permissionsOn(grants, { organizationId: id }),
  };
}

export async function listOrganizations(call: Call, query: ListQuery): Promise<Page<Organization>> {
  const matches = and(belongsTo(call), containing(query.search, organizations.name, organizations.displayName));
  const page = await paginate(query, call.db.select().from(organizations).$dynamic(), matches, {
    by: [organizations.name],
    keyOf: (row) => [row.name],
  });
  const grants = await loadGrants(
    call.db,
    call.caller,
    page.items.map(({ id }) => id),
  );
  return mapPage(page, (row) => present(row, grants));
}

export async function getOrganization(call: Call, name: string): Promise<Organization> {
  const { organization, grants } = await enterOrganization(call, name);
  return present(organization, grants);
}

export function createOrganization(outer: Call, { name, displayName }: NewOrganization): Promise<Organization> {
  return inTransaction(outer, async (call) => {
    if (call.caller.kind !== 'user') throw new ForbiddenError('Only a person can create an organization.');
    if (call.services.settings.CREATE_ORGANIZATIONS === 'operators' && !call.caller.operator)
      throw new ForbiddenError('Only this portal’s operators may create an organization.');
    const values = { name, displayName: displayName || name };
    const [created] = await call.db.insert(organizations).values(values).onConflictDoNothing().returning();
    if (!created) throw new ConflictError('This name is taken.', 'name');

    const organizationId = created.id;
    await call.db.insert(roles).values([...BUILT_IN_ROLES.keys()].map((role) => ({ organizationId, name: role })));
    await call.db.insert(members).values({ organizationId, userId: call.caller.id });
    await writePolicy(call.db, memberRoleTerms(organizationId, call.caller.id, 'owner'));
    await recordActivity(call, created.id, { action: 'organization.created', name, after: values });
    return getOrganization(call, name);
  });
}

export function updateOrganization(outer: Call, name: string, patch: OrganizationPatch): Promise<Organization> {
  return inTransaction(outer, async (call) => {
    await lockAccess(call.db, (await enterOrganization(call, name, 'organizations.write')).organization.id);
    const access = await enterOrganization(call, name, 'organizations.write');
    const { organization, grants } = access;
    assertExpected(patch.expected, present(organization, grants));
    const before = pick(organization, ['displayName', 'requireSecondFactor']);
    const after = {
      displayName: (patch.displayName ?? before.displayName) || name,
      requireSecondFactor: patch.requireSecondFactor ?? before.requireSecondFactor,
    };
    if (after.requireSecondFactor !== before.requireSecondFactor) requirePermission(access, 'iam.write');
    if (after.requireSecondFactor && call.caller.lacksSecondFactor)
      throw new ConflictError(
        'This would lock you out. Turn on two-factor authentication for your own account first. If it is on already, sign in again with your code.',
        'requireSecondFactor',
      );
    await call.db.update(organizations).set(after).where(eq(organizations.id, organization.id));
    await recordActivity(call, organization.id, {
      action: 'organization.updated',
      name,
      before,
      after,
    });
    return present({ ...organization, ...after }, grants);
  });
}

export function deleteOrganization(outer: Call, name: string): Promise<void> {
  return inTransaction(outer, async (call) => {
    const { organization } = await enterOrganization(call, name, 'organizations.delete');
    await call.services.removeZones(call, organization.id, eq(zones.organizationId, organization.id));
    await announceInOrganization(call.db, organization.id, { type: 'organization.deleted', requestId: call.requestId });
    await call.db.delete(organizations).where(eq(organizations.id, organization.id));
    // The organization's activity is deleted with it, so the server log is the only record of the deletion.
    call.log.warn({ organization: name }, 'Deleted an organization');
  });
}
