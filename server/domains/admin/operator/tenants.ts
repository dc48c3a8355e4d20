import { and, eq, exists, not, or, type SQL, sql } from 'drizzle-orm';
import type { Call } from '../../../context';
import type { ClaimedName, NewOwner, OperatorOrganization } from '../../../contract/operator';
import type { ListQuery, Page } from '../../../contract/paging';
import { containing, containingName, mapPage, paginate } from '../../../db/paging';
import { found, isoOrNull, onlyRow } from '../../../db/rows';
import { users } from '../../../db/tables/identity';
import { members, organizations } from '../../../db/tables/organizations';
import { keptNames, NOT_DELETED, zoneNamed, zones } from '../../../db/tables/zones';
import { ConflictError, ValidationError } from '../../../modules/errors';
import { requireOperator } from '../../core/access/enter';
import { ownerIds, withAccessLock } from '../../core/access-changes/change-access';
import { canSignIn } from '../../core/access/account-links';
import { logOperatorAction, recordActivity } from '../../core/activity/record';
import { portalDraft } from '../../dns/plans/draft';
import { carryOut } from '../../dns/plans/finish';
import { lockZoneNames } from '../../dns/records/lock';
import { isStillKept } from '../../dns/zones/kept-names';
import { planRemoval } from '../../dns/zones/removal';
import { admit } from '../../tenancy/members/invitations';
import { assertVerified, writeAsOperator } from './accounts';

/* Operators see organizations and the names of their zones, but never their records. */

export async function listAllOrganizations(
  call: Call,
  query: ListQuery,
  which?: SQL,
): Promise<Page<OperatorOrganization>> {
  requireOperator(call);
  const { id, name, displayName, createdAt } = organizations;
  const itsId = sql`${organizations}.id`;
  const owners = sql`select ${users}.email from ${users} where ${users}.id in (${ownerIds(itsId)}) and ${canSignIn(call.services.settings)} order by 1`;
  const rows = call.db
    .select({
      id,
      name,
      displayName,
      createdAt,
      memberCount: call.db.$count(members, eq(members.organizationId, itsId)),
      zoneCount: call.db.$count(zones, and(eq(zones.organizationId, itsId), NOT_DELETED)),
      owners: sql<string[]>`to_jsonb(array(${owners}))`,
    })
    .from(organizations)
    .$dynamic();
  const page = await paginate(query, rows, and(which, containing(query.search, name, displayName)), {
    by: [name],
    keyOf: (row) => [row.name],
  });
  return mapPage(page, (row) => ({ ...row, createdAt: row.createdAt.toISOString() }));
}

/** Only for an organization in which no owner can sign in. Otherwise its own owners decide. */
export function nameOwner(outer: Call, org: string, { email }: NewOwner): Promise<OperatorOrganization> {
  return writeAsOperator(outer, async (call) => {
    const read = async (): Promise<OperatorOrganization> =>
      found((await listAllOrganizations(call, { limit: 1 }, eq(organizations.name, org))).items, 'organization');
    const { id } = await read();
    await withAccessLock(call, id, async () => {
      if ((await read()).owners.length > 0)
        throw new ConflictError('This organization has an owner who can sign in. Ask them to add the new owner.');
      const [user] = await call.db
        .select()
        .from(users)
        .where(and(eq(users.email, email), canSignIn(call.services.settings)));
      if (!user)
        throw new ValidationError([{ field: 'email', message: 'No account with this email address can sign in.' }]);
      assertVerified(call, user, 'email');
      await admit(call, id, user, 'owner');
      await logOperatorAction(call, { action: 'organization.updated', name: org, after: { owner: email } });
    });
    return read();
  });
}

export async function listClaimedNames(call: Call, query: ListQuery, only?: string): Promise<Page<ClaimedName>> {
  requireOperator(call);
  const { db } = call;
  const isLive = exists(
    db
      .select()
      .from(zones)
      .where(and(NOT_DELETED, eq(zones.name, keptNames.name))),
  );
  const claims = db
    .select({
      name: keptNames.name,
      organizationId: keptNames.organizationId,
      keptUntil: sql<Date | null>`${keptNames.expiresAt}`.mapWith(keptNames.expiresAt).as('kept_until'),
    })
    .from(keptNames)
    .where(and(isStillKept(), not(isLive)))
    .unionAll(
      db
        .select({ name: zones.name, organizationId: zones.organizationId, keptUntil: sql<Date>`null`.as('kept_until') })
        .from(zones)
        .where(NOT_DELETED),
    )
    .as('claims');
  const rows = db
    .select({ name: claims.name, organization: organizations.name, keptUntil: claims.keptUntil })
    .from(claims)
    .innerJoin(organizations, eq(organizations.id, claims.organizationId))
    .$dynamic();
  const matches = and(
    only === undefined ? undefined : eq(claims.name, only),
    or(containingName(query.search, claims.name), containing(query.search, organizations.name)),
  );
  const page = await paginate(query, rows, matches, { by: [claims.name], keyOf: ({ name }) => [name] });
  return mapPage(page, (row) => ({ ...row, id: row.name, keptUntil: isoOrNull(row.keptUntil) }));
}

/** Deletes the zone, if there is one, and lets any organization take the name. Until one does, it can be recovered. */
export function freeName(outer: Call, name: string): Promise<void> {
  return writeAsOperator(outer, async (call) => {
    await lockZoneNames(call.db);
    const { organization, keptUntil } = found((await listClaimedNames(call, { limit: 1 }, name)).items, 'zone');
    // A squatter must not be able to keep a name by requiring review.
    const draft = portalDraft(call.db);
    for (const zone of await call.db.select().from(zones).where(zoneNamed(name)))
      await planRemoval(draft, zone.organizationId, eq(zones.id, zone.id));
    await carryOut(call, draft);
    const { organizationId } = onlyRow(await call.db.delete(keptNames).where(eq(keptNames.name, name)).returning());
    const entry = { action: 'zone.freed', name, before: { organization, wasServed: keptUntil === null } } as const;
    await recordActivity(call, organizationId, entry);
    await logOperatorAction(call, entry);
  });
}
