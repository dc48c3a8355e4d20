import { and, eq, type SQL, sql } from 'drizzle-orm';
import type { Member } from '../../../contract/members';
import type { ListQuery, Page } from '../../../contract/paging';
import type { Db } from '../../../db/database';
import { containing, mapPage, paginate } from '../../../db/paging';
import { found } from '../../../db/rows';
import { groupMembers, groups } from '../../../db/tables/groups';
import { users } from '../../../db/tables/identity';
import { members } from '../../../db/tables/organizations';
import { policies, policySubjects } from '../../../db/tables/policies';
import { PERMANENT_ORG_WIDE } from '../../core/access-changes/change-access';

/** Loads a page of members with their roles and groups, in one query. */
export async function pageOfMembers(
  db: Db,
  organizationId: string,
  query: ListQuery,
  which?: SQL,
): Promise<Page<Member>> {
  const theirRoles = db
    .selectDistinct({ role: policies.role })
    .from(policySubjects)
    .innerJoin(policies, eq(policies.id, policySubjects.policyId))
    .where(and(eq(policySubjects.userId, users.id), eq(policies.organizationId, organizationId), PERMANENT_ORG_WIDE))
    .orderBy(policies.role);
  const theirGroups = db
    .select({ name: groups.name })
    .from(groupMembers)
    .innerJoin(groups, eq(groups.id, groupMembers.groupId))
    .where(and(eq(groupMembers.userId, users.id), eq(groups.organizationId, organizationId)))
    .orderBy(groups.name);

  const { id, name, email, disabled } = users;
  const rows = db
    .select({
      id,
      name,
      email,
      disabled,
      joinedAt: members.createdAt,
      roles: sql<string[]>`to_jsonb(array(${theirRoles}))`,
      groups: sql<string[]>`to_jsonb(array(${theirGroups}))`,
    })
    .from(members)
    .innerJoin(users, eq(id, members.userId))
    .$dynamic();
  const matches = and(eq(members.organizationId, organizationId), which, containing(query.search, name, email));
  const page = await paginate(query, rows, matches, { by: [email], keyOf: (row) => [row.email] });
  return mapPage(page, (row) => ({ ...row, joinedAt: row.joinedAt.toISOString() }));
}

export const findMember = async (db: Db, organizationId: string, userId: string): Promise<Member> =>
  found((await pageOfMembers(db, organizationId, { limit: 1 }, eq(users.id, userId))).items, 'member');
