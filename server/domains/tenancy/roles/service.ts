import { and, eq, gt } from 'drizzle-orm';
import type { Call } from '../../../context';
import type { NewRole, Role, RolePatch } from '../../../contract/iam';
import type { ListQuery, Page } from '../../../contract/paging';
import { type Permission, PERMISSIONS } from '../../../contract/permissions';
import type { Db } from '../../../db/database';
import { containing, mapPage, paginate } from '../../../db/paging';
import { found } from '../../../db/rows';
import { invitations } from '../../../db/tables/invitations';
import { policies } from '../../../db/tables/policies';
import { roles } from '../../../db/tables/roles';
import { ConflictError, ForbiddenError, ValidationError } from '../../../modules/errors';
import { assertExpected } from '../../../modules/expected';
import { BUILT_IN_ROLES, permissionsOfRole } from '../../core/access/built-in-roles';
import { changeAccess } from '../../core/access-changes/change-access';
import { effectivePermissions, type GrantTerms } from '../../core/access/decide';
import { enterOrganization, type InOrganization, requirePermissionAnywhere } from '../../core/access/enter';
import { assertMayGrant, assertMayRevoke, ignoreDuration } from '../../core/access/escalation';
import { type Grant, grantsWhere } from '../../core/access/grants';
import { recordActivity } from '../../core/activity/record';

type RoleRow = typeof roles.$inferSelect;

function present(role: RoleRow): Role {
  const { id, name, description, permissions } = role;
  return {
    id,
    name,
    description: BUILT_IN_ROLES.get(name)?.description ?? description,
    builtIn: !permissions,
    permissions: [...permissionsOfRole(role)],
  };
}

const named = (db: Db, organizationId: string, name: string): Promise<RoleRow[]> =>
  db
    .select()
    .from(roles)
    .where(and(eq(roles.organizationId, organizationId), eq(roles.name, name)));

const grantOf = (permissions: readonly Permission[], terms: Omit<GrantTerms, 'permissions'>): GrantTerms => ({
  ...terms,
  permissions: effectivePermissions(permissions, terms.scope, terms.condition),
});

const organizationWide = (organizationId: string): Omit<GrantTerms, 'permissions'> => ({
  scope: { organizationId },
  condition: null,
  expiresAt: null,
});

/** What the named role would grant on these terms. The default is the whole organization, with no expiry. */
export async function grantOfRole(
  db: Db,
  organizationId: string,
  name: string,
  terms = organizationWide(organizationId),
): Promise<GrantTerms> {
  const [role] = await named(db, organizationId, name);
  if (!role) throw new ValidationError([{ field: 'role', message: 'There is no such role.' }]);
  return grantOf(permissionsOfRole(role), terms);
}

const inOrder = (permissions: Permission[]): Permission[] =>
  PERMISSIONS.filter((permission) => permissions.includes(permission));

export async function listRoles(call: Call, org: string, query: ListQuery): Promise<Page<Role>> {
  const access = await enterOrganization(call, org);
  requirePermissionAnywhere(access, 'iam.read');
  const matches = and(
    eq(roles.organizationId, access.organization.id),
    containing(query.search, roles.name, roles.description),
  );
  return mapPage(
    await paginate(query, call.db.select().from(roles).$dynamic(), matches, {
      by: [roles.name],
      keyOf: (row) => [row.name],
    }),
    present,
  );
}

export async function getRole(call: Call, org: string, name: string): Promise<Role> {
  const access = await enterOrganization(call, org);
  requirePermissionAnywhere(access, 'iam.read');
  return present(found(await named(call.db, access.organization.id, name), 'role'));
}

export function createRole(outer: Call, org: string, input: NewRole): Promise<Role> {
  return changeAccess(outer, org, 'iam.write', async (call, { organization: { id }, grants }) => {
    const permissions = inOrder(input.permissions);
    assertMayGrant(grants, ignoreDuration([grantOf(permissions, organizationWide(id))]));
    const [created] = await call.db
      .insert(roles)
      .values({ ...input, permissions, organizationId: id })
      .onConflictDoNothing()
      .returning();
    if (!created) throw new ConflictError('This name is taken.', 'name');
    await recordActivity(call, id, { action: 'role.created', name: input.name, after: { permissions } });
    return present(created);
  });
}

async function customRole(
  { db }: Call,
  { organization }: InOrganization,
  name: string,
): Promise<{ role: RoleRow; uses: Grant[]; invited: { email: string }[] }> {
  const role = found(await named(db, organization.id, name), 'role');
  if (!role.permissions) throw new ForbiddenError('A built-in role cannot be changed or deleted.');
  const invited = await db
    .select({ email: invitations.email })
    .from(invitations)
    .where(
      and(
        eq(invitations.organizationId, organization.id),
        eq(invitations.role, name),
        gt(invitations.expiresAt, new Date()),
      ),
    );
  return {
    role,
    invited,
    uses: await grantsWhere(db, and(eq(policies.organizationId, organization.id), eq(policies.role, name))),
  };
}

export function updateRole(outer: Call, org: string, name: string, patch: RolePatch): Promise<Role> {
  return changeAccess(outer, org, 'iam.write', async (call, access) => {
    const { role, uses, invited } = await customRole(call, access, name);
    assertExpected(patch.expected, present(role));
    const before = { description: role.description, permissions: [...permissionsOfRole(role)] };
    const after = {
      description: patch.description ?? before.description,
      permissions: inOrder(patch.permissions ?? before.permissions),
    };
    // The change affects everyone who has the role or is invited with it, for as long as they will have it.
    const whole = [grantOf(after.permissions, organizationWide(role.organizationId))];
    assertMayGrant(access.grants, [
      ...(invited.length > 0 ? whole : ignoreDuration(whole)),
      ...uses.map((use) => grantOf(after.permissions, use)),
    ]);
    assertMayRevoke(access.grants, uses);
    await call.db.update(roles).set(after).where(eq(roles.id, role.id));
    await recordActivity(call, role.organizationId, { action: 'role.updated', name, before, after });
    return present({ ...role, ...after });
  });
}

export function deleteRole(outer: Call, org: string, name: string): Promise<void> {
  return changeAccess(outer, org, 'iam.write', async (call, access) => {
    const { role, uses, invited } = await customRole(call, access, name);
    const places = [
      ...new Set([
        ...uses.map(({ scopeName }) => `a policy on the ${scopeName.kind} ${scopeName.name}`),
        ...invited.map(({ email }) => `the invitation to ${email}`),
      ]),
    ];
    if (places.length > 0) {
      const more = places.length > 5 ? `, and ${places.length - 5} more` : '';
      throw new ConflictError(`This role is in use by ${places.slice(0, 5).join(', ')}${more}.`);
    }
    await call.db.delete(roles).where(eq(roles.id, role.id));
    await recordActivity(call, role.organizationId, {
      action: 'role.deleted',
      name,
      before: { permissions: role.permissions },
    });
  });
}
