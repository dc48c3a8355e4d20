import { partition } from 'es-toolkit';
import { matchesPattern } from '../../../contract/dns/name-patterns';
import { RECORD_TYPES } from '../../../contract/dns/record-type-names';
import type { Permission } from '../../../contract/permissions';
import { MissingPermissionError } from '../../../modules/errors';
import { decide, type GrantTerms, isAboutRecords, isExpired } from './decide';

/** A special expiry meaning that the permission is only needed right now. */
const THIS_MOMENT = new Date(0);

/** No condition can list TYPE0, so it stands for all the types that are known only by their number. */
const EVERY_TYPE = [...RECORD_TYPES, 'TYPE0'] as const;

/** Whether every record name and type in the wanted grant is covered by one of `grants`. */
function coversRecords(grants: GrantTerms[], { condition: wanted }: GrantTerms): boolean {
  if (!wanted) return grants.some(({ condition }) => !condition);
  return (wanted.types ?? EVERY_TYPE).every((type) =>
    (wanted.names ?? ['*']).every((pattern) =>
      grants.some(
        ({ condition }) =>
          (condition?.types?.includes(type) ?? true) &&
          (condition?.names?.some((held) => matchesPattern(held, pattern)) ?? true),
      ),
    ),
  );
}

function escalationReasonFor(held: GrantTerms[], wanted: GrantTerms, permission: Permission): string | undefined {
  const inScope = decide(held, permission, wanted.scope, 'some');
  const covers = (grants: GrantTerms[]): boolean =>
    isAboutRecords(permission) ? coversRecords(grants, wanted) : grants.length > 0;
  if (inScope.length === 0) return `you do not have ${permission} on that resource`;
  if (!covers(inScope)) return `your ${permission} permission is limited to fewer records`;
  const longEnough = inScope.filter(
    ({ expiresAt }) => !expiresAt || (wanted.expiresAt && expiresAt >= wanted.expiresAt),
  );
  return covers(longEnough) ? undefined : `your ${permission} permission expires sooner`;
}

interface Escalation {
  permission: Permission;
  reason: string;
}

/** Explains why `held` does not cover all of `wanted` in scope, records and duration. Undefined if it does. */
export function findEscalation(held: GrantTerms[], wanted: GrantTerms[]): Escalation | undefined {
  for (const grant of wanted) {
    if (grant.expiresAt !== THIS_MOMENT && isExpired(grant)) continue;
    for (const permission of grant.permissions) {
      // Every member of an organization can see that it exists.
      const reason = permission !== 'organizations.read' && escalationReasonFor(held, grant, permission);
      if (reason) return { permission, reason };
    }
  }
  return undefined;
}

function assertNoEscalation(verb: 'grant' | 'revoke', held: GrantTerms[], wanted: GrantTerms[]): void {
  const found = findEscalation(held, wanted);
  if (found)
    throw new MissingPermissionError(
      found.permission,
      `You cannot ${verb} more access than you have: ${found.reason}.`,
    );
}

/** Every operation that grants access must call this. */
export function assertMayGrant(held: GrantTerms[], wanted: GrantTerms[]): void {
  assertNoEscalation('grant', held, wanted);
}

/** Returns the grants, changed so that none expires later than `end`. */
export const capExpiry = <R extends GrantTerms>(grants: R[], end: Date | null): R[] =>
  grants.map((grant) => (end && (!grant.expiresAt || end < grant.expiresAt) ? { ...grant, expiresAt: end } : grant));

/** Returns the unexpired grants, marked as needed only right now. For checks where duration does not matter. */
export const ignoreDuration = (grants: GrantTerms[]): GrantTerms[] =>
  grants.filter((grant) => !isExpired(grant)).map((grant) => ({ ...grant, expiresAt: THIS_MOMENT }));

/**
 * A caller can only revoke access that they have themselves. For example, an admin cannot remove an owner. A
 * temporary owner cannot remove an owner whose role lasts longer, but otherwise duration does not matter.
 */
export function assertMayRevoke(held: GrantTerms[], revoked: GrantTerms[]): void {
  const [ownership, others] = partition(revoked, ({ permissions }) => permissions.includes('organizations.delete'));
  assertNoEscalation('revoke', held, [...ownership, ...ignoreDuration(others)]);
}
