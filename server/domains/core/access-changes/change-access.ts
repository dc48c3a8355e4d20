import { and, eq, isNull, notExists, sql, type SQL } from 'drizzle-orm';
import { type Call, inTransaction, type Writer } from '../../../context';
import type { Permission } from '../../../contract/permissions';
import type { Db } from '../../../db/database';
import { groupMembers } from '../../../db/tables/groups';
import { users } from '../../../db/tables/identity';
import { organizations } from '../../../db/tables/organizations';
import { policies, policySubjects } from '../../../db/tables/policies';
import { tokens } from '../../../db/tables/service-accounts';
import { ConflictError, UnauthorizedError } from '../../../modules/errors';
import { enterOrganization, type InOrganization } from '../access/enter';
import { deleteLapsedInvitations } from './lapsed-invitations';

/** Matches policies that apply to the whole organization and have no condition or expiry. */
export const PERMANENT_ORG_WIDE: SQL | undefined = and(
  isNull(policies.projectId),
  isNull(policies.zoneId),
  isNull(policies.condition),
  isNull(policies.expiresAt),
);

/** Makes the writes to an organization's access and settings run one at a time. */
export async function lockAccess(db: Db, organizationId: string): Promise<void> {
  await db
    .select({ id: organizations.id })
    .from(organizations)
    .where(eq(organizations.id, organizationId))
    .for('no key update');
}

/** Selects the IDs of an organization's permanent owners, whether they have the role themselves or through a group. */
export const ownerIds = (organizationId: string | SQL): SQL => sql`
  select coalesce(${policySubjects}.user_id, ${groupMembers}.user_id) from ${policies}
  join ${policySubjects} on ${policySubjects}.policy_id = ${policies}.id
  left join ${groupMembers} on ${groupMembers}.group_id = ${policySubjects}.group_id
  where ${policies}.organization_id = ${organizationId} and ${policies}.role = 'owner' and ${PERMANENT_ORG_WIDE}`;

export const hasOwner = async (db: Db, organizationId: string): Promise<boolean> =>
  (await db.$count(users, sql`${users.id} in (${ownerIds(organizationId)})`)) > 0;

async function assertHasOwner(db: Db, organizationId: string): Promise<void> {
  if (!(await hasOwner(db, organizationId)))
    throw new ConflictError(
      'An organization must keep an owner: a person whose owner role does not expire. Make someone else an owner first.',
    );
}

/** Runs a write to an organization's access in the caller's transaction, and removes what it leaves without purpose. */
export async function withAccessLock<T>(
  { db, requestId }: Writer,
  organizationId: string,
  work: () => Promise<T>,
): Promise<T> {
  await lockAccess(db, organizationId);
  await deleteLapsedInvitations(db, organizationId, requestId);
  const result = await work();
  const hasNoSubjects = notExists(db.select().from(policySubjects).where(eq(policySubjects.policyId, policies.id)));
  await db.delete(policies).where(and(eq(policies.organizationId, organizationId), hasNoSubjects));
  await deleteLapsedInvitations(db, organizationId, requestId);
  return result;
}

/**
 * A request is authenticated before its body arrives, which can take minutes. A token that was revoked in that time must
 * not create its own replacement, and neither must an account that was disabled.
 */
async function assertStillAuthenticated({ db, caller }: Call): Promise<void> {
  const matches = await (caller.tokenId
    ? db.$count(tokens, eq(tokens.id, caller.tokenId))
    : db.$count(users, and(eq(users.id, caller.id), eq(users.disabled, false))));
  if (matches === 0) throw new UnauthorizedError();
}

/**
 * Wraps every write to members, groups, roles, policies and tokens, so that they run one at a time in each
 * organization. The caller's permissions are read under the lock. If two owners remove each other at the same time, the
 * second request fails because its caller has already been removed.
 */
export function changeAccess<T>(
  outer: Call,
  org: string,
  permission: Permission | undefined,
  work: (call: Call, access: InOrganization) => Promise<T>,
): Promise<T> {
  return inTransaction(outer, async (call) => {
    const { db } = call;
    const { id } = (await enterOrganization(call, org, permission)).organization;
    const result = await withAccessLock(call, id, async () => {
      await assertStillAuthenticated(call);
      return work(call, await enterOrganization(call, org, permission));
    });
    await assertHasOwner(db, id);
    return result;
  });
}
