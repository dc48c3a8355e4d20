import { eq } from 'drizzle-orm';
import { difference } from 'es-toolkit';
import type { Call } from '../../../context';
import type { NewPolicy, Policy, PolicyPatch } from '../../../contract/iam';
import { isSameValue } from '../../../contract/same-value';
import { dateOrNull } from '../../../db/rows';
import { policies } from '../../../db/tables/policies';
import { ValidationError } from '../../../modules/errors';
import { assertExpected } from '../../../modules/expected';
import { changeAccess } from '../../core/access-changes/change-access';
import { isAboutRecords } from '../../core/access/decide';
import { enterOrganization, type InOrganization, requirePermission } from '../../core/access/enter';
import { assertMayGrant, assertMayRevoke } from '../../core/access/escalation';
import { grantsWhere } from '../../core/access/grants';
import { writePolicy } from '../../core/access/write-policy';
import { recordActivity } from '../../core/activity/record';
import { grantOfRole } from '../roles/service';
import { findPolicy } from './list';
import { assertRelative } from './name-patterns';
import { enterScope } from './scopes';
import { findSubjects } from './subjects';

const titleOf = ({ role, scope }: Policy): string => `${role} on ${scope.name}`;

const termsOf = ({ role, scope, subjects, condition, expiresAt, skipReview }: Policy): object => ({
  role,
  scope: `${scope.kind} ${scope.name}`,
  subjects: subjects.map(({ name, email }) => email ?? name),
  ...condition,
  ...(skipReview && { skipReview }),
  expiresAt,
});

/** Checks a policy against the caller's own permissions, and returns a function that stores it. */
async function prepare(
  call: Call,
  access: InOrganization,
  input: NewPolicy,
  storedNames: string[] = [],
): Promise<(kept?: Parameters<typeof writePolicy>[2]) => Promise<Policy>> {
  const organizationId = access.organization.id;
  const scopeAccess = await enterScope(call, access, input.scope);
  requirePermission(scopeAccess, 'iam.write');

  const condition = input.condition?.names || input.condition?.types ? input.condition : null;
  await assertRelative(call, scopeAccess, difference(condition?.names ?? [], storedNames));
  const { skipReview } = input;
  if (skipReview && !condition?.names?.every((pattern) => /[^*.]/.test(pattern))) {
    const message = 'Only a policy that is limited to certain names can skip review.';
    throw new ValidationError([{ field: 'skipReview', message }]);
  }
  const terms = { scope: scopeAccess.resource, condition, expiresAt: dateOrNull(input.expiresAt) };
  const grant = await grantOfRole(call.db, organizationId, input.role, terms);
  if (condition && !grant.permissions.some(isAboutRecords)) {
    throw new ValidationError([
      { field: 'role', message: 'This role gives no access to records, so it cannot be limited to specific records.' },
    ]);
  }
  assertMayGrant(access.grants, [grant]);
  const subjects = await findSubjects(call.db, organizationId, input.subjects, 'subjects');
  return async (kept) =>
    findPolicy(call, access, await writePolicy(call.db, { ...terms, role: input.role, subjects, skipReview }, kept));
}

async function revokePolicy(call: Call, access: InOrganization, policy: Policy): Promise<void> {
  requirePermission(await enterScope(call, access, policy.scope), 'iam.write');
  assertMayRevoke(access.grants, await grantsWhere(call.db, eq(policies.id, policy.id)));
  await call.db.delete(policies).where(eq(policies.id, policy.id));
}

/** Must be called inside `changeAccess`. */
export async function addPolicy(call: Call, access: InOrganization, input: NewPolicy): Promise<Policy> {
  const policy = await (await prepare(call, access, input))();
  await recordActivity(call, access.organization.id, {
    action: 'policy.created',
    name: titleOf(policy),
    after: termsOf(policy),
  });
  return policy;
}

export const getPolicy = async (call: Call, org: string, id: string): Promise<Policy> =>
  findPolicy(call, await enterOrganization(call, org), id);

// The permission is checked on the policy's own scope, so that a user can manage access to just one project.
export const createPolicy = (outer: Call, org: string, input: NewPolicy): Promise<Policy> =>
  changeAccess(outer, org, undefined, (call, access) => addPolicy(call, access, input));

export function updatePolicy(
  outer: Call,
  org: string,
  id: string,
  { expected, ...patch }: PolicyPatch,
): Promise<Policy> {
  return changeAccess(outer, org, undefined, async (call, access) => {
    const before = await findPolicy(call, access, id);
    assertExpected(expected, before);
    // A pattern that the policy already has on this scope must not block an edit of something else.
    const storedNames = isSameValue(patch.scope ?? before.scope, before.scope) ? before.condition?.names : [];
    const write = await prepare(call, access, { ...before, ...patch }, storedNames);
    await revokePolicy(call, access, before);
    const after = await write({ id, createdAt: new Date(before.createdAt) });
    await recordActivity(call, access.organization.id, {
      action: 'policy.updated',
      name: titleOf(after),
      before: termsOf(before),
      after: termsOf(after),
    });
    return after;
  });
}

export function deletePolicy(outer: Call, org: string, id: string): Promise<void> {
  return changeAccess(outer, org, undefined, async (call, access) => {
    const policy = await findPolicy(call, access, id);
    await revokePolicy(call, access, policy);
    await recordActivity(call, access.organization.id, {
      action: 'policy.deleted',
      name: titleOf(policy),
      before: termsOf(policy),
    });
  });
}
