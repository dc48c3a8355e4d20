import { and, eq, inArray } from 'drizzle-orm';
import type { Call } from '../../../context';
import type { Leftovers, Member, MemberPatch } from '../../../contract/members';
import type { ListQuery, Page } from '../../../contract/paging';
import { members } from '../../../db/tables/organizations';
import { policies, policySubjects } from '../../../db/tables/policies';
import { assertExpected } from '../../../modules/expected';
import { changeAccess, PERMANENT_ORG_WIDE } from '../../core/access-changes/change-access';
import { enterOrganization } from '../../core/access/enter';
import { assertMayGrant, assertMayRevoke } from '../../core/access/escalation';
import { grantsWhere, loadGrants } from '../../core/access/grants';
import { memberRoleTerms, writePolicy } from '../../core/access/write-policy';
import { recordActivity } from '../../core/activity/record';
import { grantOfRole } from '../roles/service';
import { leftoversOf, revokeLeftovers } from './leftovers';
import { findMember, pageOfMembers } from './list';

export async function listMembers(call: Call, org: string, query: ListQuery): Promise<Page<Member>> {
  return pageOfMembers(call.db, (await enterOrganization(call, org, 'iam.read')).organization.id, query);
}

export async function getMember(call: Call, org: string, userId: string): Promise<Member> {
  return findMember(call.db, (await enterOrganization(call, org, 'iam.read')).organization.id, userId);
}

/** Replaces a member's roles on the whole organization. Their groups and narrower policies are not changed. */
export function changeRole(outer: Call, org: string, userId: string, { role, expected }: MemberPatch): Promise<Member> {
  return changeAccess(outer, org, 'iam.write', async (call, { organization: { id }, grants }) => {
    const member = await findMember(call.db, id, userId);
    assertExpected(expected, member);
    const theirs = eq(policySubjects.userId, userId);
    const replaced = await grantsWhere(call.db, and(theirs, eq(policies.organizationId, id), PERMANENT_ORG_WIDE));
    assertMayGrant(grants, [await grantOfRole(call.db, id, role)]);
    assertMayRevoke(grants, replaced);

    await call.db.delete(policySubjects).where(
      and(
        theirs,
        inArray(
          policySubjects.policyId,
          replaced.map(({ policyId }) => policyId),
        ),
      ),
    );
    await writePolicy(call.db, memberRoleTerms(id, userId, role));
    await recordActivity(call, id, {
      action: 'member.updated',
      name: member.email,
      before: { roles: member.roles },
      after: { roles: [role] },
    });
    return { ...member, roles: [role] };
  });
}

export async function getLeftovers(call: Call, org: string, userId: string): Promise<Leftovers> {
  const { organization } = await enterOrganization(call, org, userId === call.caller.id ? undefined : 'iam.read');
  await findMember(call.db, organization.id, userId);
  return leftoversOf(call.db, userId, organization.id);
}

/** Any member may remove themselves. Foreign keys cascade to their group memberships and policies. */
export function removeMember(
  outer: Call,
  org: string,
  userId: string,
  { revokeTokens }: { revokeTokens: boolean },
): Promise<void> {
  const isLeaving = userId === outer.caller.id;
  // Leaving reveals nothing, so it needs no second factor. Revoking the organization's tokens does.
  const caller = isLeaving && !revokeTokens ? { ...outer.caller, lacksSecondFactor: false } : outer.caller;
  return changeAccess(
    { ...outer, caller },
    org,
    isLeaving ? undefined : 'iam.write',
    async (call, { organization: { id }, grants }) => {
      const { email, roles, groups } = await findMember(call.db, id, userId);
      if (!isLeaving) assertMayRevoke(grants, await loadGrants(call.db, { kind: 'user', id: userId }, [id]));
      for (const account of revokeTokens ? await revokeLeftovers(call, userId, id) : [])
        if (!isLeaving)
          assertMayRevoke(grants, await loadGrants(call.db, { kind: 'serviceAccount', id: account }, [id]));
      await call.db.delete(members).where(and(eq(members.organizationId, id), eq(members.userId, userId)));
      await recordActivity(call, id, {
        action: isLeaving ? 'member.left' : 'member.removed',
        name: email,
        before: { roles, groups },
      });
    },
  );
}
