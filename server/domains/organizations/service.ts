import { and, eq } from 'drizzle-orm';
import { type Call, inTransaction } from '../../context';
import type { NewOrganization, Organization, OrganizationPatch } from '../../contract/organizations';
import type { ListQuery, Page } from '../../contract/paging';
import { containing, mapPage, paginate } from '../../db/paging';
import { onlyRow } from '../../db/rows';
import { ConflictError } from '../../modules/errors';
import { type Grant, permissionsOn } from '../access/decide';
import { belongsTo, enterOrganization } from '../access/enter';
import { loadGrants } from '../access/grants';
import { policies, policySubjects } from '../access/tables';
import { recordActivity } from '../activity/record';
import { removeZones } from '../zones/removal';
import { zones } from '../zones/tables';
import { members, organizations } from './tables';

function present(
  { id, name, displayName, createdAt }: typeof organizations.$inferSelect,
  grants: Grant[],
): Organization {
  return {
    id,
    name,
    displayName,
    createdAt: createdAt.toISOString(),
    permissions: permissionsOn(grants, { organizationId: id }),
  };
}

export async function listOrganizations(call: Call, query: ListQuery): Promise<Page<Organization>> {
  const matches = and(belongsTo(call), containing(query.search, organizations.name, organizations.displayName));
  const page = await paginate(
    query,
    ({ after, orderBy, limit }) =>
      call.db
        .select()
        .from(organizations)
        .where(and(matches, after))
        .orderBy(...orderBy)
        .limit(limit),
    { by: [organizations.name], keyOf: (row) => [row.name] },
  );
  const grants = await loadGrants(
    call,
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
    const values = { name, displayName: displayName || name };
    const [created] = await call.db.insert(organizations).values(values).onConflictDoNothing().returning();
    if (!created) throw new ConflictError('This name is taken.', 'name');

    const member = { organizationId: created.id, userId: call.caller.id };
    await call.db.insert(members).values(member);
    const policy = onlyRow(
      await call.db.insert(policies).values({ organizationId: created.id, role: 'owner' }).returning(),
    );
    await call.db.insert(policySubjects).values({ ...member, policyId: policy.id });
    await recordActivity(call, created.id, { action: 'organization.created', name, after: values });
    return getOrganization(call, name);
  });
}

export function updateOrganization(outer: Call, name: string, patch: OrganizationPatch): Promise<Organization> {
  return inTransaction(outer, async (call) => {
    const { organization, grants } = await enterOrganization(call, name, 'organizations.write');
    const after = { displayName: patch.displayName || name };
    await call.db.update(organizations).set(after).where(eq(organizations.id, organization.id));
    await recordActivity(call, organization.id, {
      action: 'organization.updated',
      name,
      before: { displayName: organization.displayName },
      after,
    });
    return present({ ...organization, ...after }, grants);
  });
}

export function deleteOrganization(outer: Call, name: string): Promise<void> {
  return inTransaction(outer, async (call) => {
    const { organization } = await enterOrganization(call, name, 'organizations.delete');
    await removeZones(call, eq(zones.organizationId, organization.id));
    await call.db.delete(organizations).where(eq(organizations.id, organization.id));
    // Its activity goes with it, so the log is the only place left to say so.
    call.log.warn({ organization: name }, 'Deleted an organization');
  });
}
