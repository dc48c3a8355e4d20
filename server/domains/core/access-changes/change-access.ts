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
import { canSignIn } from '../access/account-links';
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

interface Owners {
  hasAny: boolean;
  canSignIn: boolean;
}

export async function ownersOf({ db, services }: Call, organizationId: string): Promise<Owners> {
  const owners = await db
    .select({ canSignIn: sql<boolean>`${canSignIn(services.settings)}` })
    .from(users)
    .where(sql`${users.id} in (${ownerIds(organizationId)})`);
  return { hasAny: owners.length > 0, canSignIn: owners.some((owner) => owner.canSignIn) };
}

/** If no owner could sign in before a change, the organization's admins can still make it. */
export const losesLastOwner = (before: Owners, after: Owners): boolean =>
  (before.hasAny && !after.hasAny) || (before.canSignIn && !after.canSignIn);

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
    const { id } = (await enterOrganization(call, org, permission)).organization;
    return withAccessLock(call, id, async () => {
      await assertStillAuthenticated(call);
      const before = await ownersOf(call, id);
      const result = await work(call, await enterOrganization(call, org, permission));
      const after = await ownersOf(call, id);
      if (!after.hasAny || losesLastOwner(before, after))
        throw new ConflictError(
          'An organization must keep an owner: a person who can sign in, and whose owner role does not expire. Make someone else an owner first.',
        );
      return result;
    });
  });
}
