import { and, eq, inArray, type SQL } from 'drizzle-orm';
import type { Call } from '../../../context';
import type { Group, GroupPatch, NewGroup } from '../../../contract/iam';
import type { Member } from '../../../contract/members';
import type { ListQuery, Page } from '../../../contract/paging';
import { containing, mapPage, paginate } from '../../../db/paging';
import { found, hasId } from '../../../db/rows';
import { groupMembers, groups } from '../../../db/tables/groups';
import { users } from '../../../db/tables/identity';
import { ConflictError } from '../../../modules/errors';
import { assertExpected } from '../../../modules/expected';
import { changeAccess } from '../../core/access-changes/change-access';
import { enterOrganization, type InOrganization } from '../../core/access/enter';
import { assertMayGrant, assertMayRevoke } from '../../core/access/escalation';
import { recordActivity } from '../../core/activity/record';
import { findMember, pageOfMembers } from '../members/list';
import {
  createNamed,
  deleteNamed,
  findNamed,
  grantsOfNamed,
  type NamedRow,
  updateNamed,
} from '../named-subjects/service';

export async function listGroups(call: Call, org: string, query: ListQuery, which?: SQL): Promise<Page<Group>> {
  const { organization } = await enterOrganization(call, org, 'iam.read');
  const { id, name, description, providerGroup, createdAt } = groups;
  const rows = call.db
    .select({
      id,
      name,
      description,
      providerGroup,
      createdAt,
      memberCount: call.db.$count(groupMembers, eq(groupMembers.groupId, id)),
    })
    .from(groups)
    .$dynamic();
  const matches = and(eq(groups.organizationId, organization.id), which, containing(query.search, name, description));
  const page = await paginate(query, rows, matches, { by: [name], keyOf: (row) => [row.name] });
  return mapPage(page, (row) => ({ ...row, createdAt: row.createdAt.toISOString() }));
}

export const getGroup = async (call: Call, org: string, id: string): Promise<Group> =>
  found((await listGroups(call, org, { limit: 1 }, hasId(groups.id, id))).items, 'group');

/** Following a provider's group grants this group's permissions to everyone in it, so it is checked like any grant. */
async function follow(
  call: Call,
  access: InOrganization,
  group: NamedRow,
  wanted: string | null | undefined,
): Promise<Group> {
  const current = await getGroup(call, access.organization.name, group.id);
  const providerGroup = wanted === undefined ? current.providerGroup : wanted || null;
  if (providerGroup === current.providerGroup) return current;
  if (providerGroup && !call.services.settings.OIDC_ISSUER)
    throw new ConflictError('This portal has no single sign-on, so a group cannot follow a provider.', 'providerGroup');
  (providerGroup ? assertMayGrant : assertMayRevoke)(access.grants, await grantsOfNamed(call, 'group', group));
  await call.db.update(groups).set({ providerGroup }).where(eq(groups.id, group.id));
  await recordActivity(call, group.organizationId, {
    action: 'group.updated',
    name: group.name,
    before: { providerGroup: current.providerGroup },
    after: { providerGroup },
  });
  return { ...current, providerGroup };
}

export const createGroup = (outer: Call, org: string, { providerGroup, ...input }: NewGroup): Promise<Group> =>
  changeAccess(outer, org, 'iam.write', async (call, access) =>
    follow(call, access, await createNamed(call, access, 'group', input), providerGroup),
  );

export const updateGroup = (
  outer: Call,
  org: string,
  id: string,
  { providerGroup, expected, ...patch }: GroupPatch,
): Promise<Group> =>
  changeAccess(outer, org, 'iam.write', async (call, access) => {
    assertExpected(expected, await getGroup(call, org, id));
    return follow(call, access, await updateNamed(call, access, 'group', id, patch), providerGroup);
  });

export const deleteGroup = (outer: Call, org: string, id: string): Promise<void> =>
  changeAccess(outer, org, 'iam.write', (call, access) => deleteNamed(call, access, 'group', id));

export async function listGroupMembers(call: Call, org: string, id: string, query: ListQuery): Promise<Page<Member>> {
  const group = await findNamed(call, await enterOrganization(call, org, 'iam.read'), 'group', id);
  const inGroup = call.db
    .select({ id: groupMembers.userId })
    .from(groupMembers)
    .where(eq(groupMembers.groupId, group.id));
  return pageOfMembers(call.db, group.organizationId, query, inArray(users.id, inGroup));
}

/** Adding a member to a group grants them all of the group's permissions, so it is checked like any other grant. */
export function setGroupMember(
  outer: Call,
  { org, id, userId }: { org: string; id: string; userId: string },
  isMember: boolean,
): Promise<void> {
  return changeAccess(outer, org, 'iam.write', async (call, access) => {
    const group = await findNamed(call, access, 'group', id);
    const { organizationId } = group;
    const { email } = await findMember(call.db, organizationId, userId);
    (isMember ? assertMayGrant : assertMayRevoke)(access.grants, await grantsOfNamed(call, 'group', group));
    if (isMember && (await getGroup(call, org, id)).providerGroup)
      throw new ConflictError('This group follows a group of the identity provider. Add the person there.');

    const changed = isMember
      ? await call.db
          .insert(groupMembers)
          .values({ groupId: id, organizationId, userId })
          .onConflictDoNothing()
          .returning()
      : await call.db
          .delete(groupMembers)
          .where(and(eq(groupMembers.groupId, id), eq(groupMembers.userId, userId)))
          .returning();
    if (changed.length > 0)
      await recordActivity(call, organizationId, {
        action: 'group.updated',
        name: group.name,
        [isMember ? 'after' : 'before']: { member: email },
      });
  });
}
