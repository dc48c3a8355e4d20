import { and, eq, getTableColumns, inArray, type SQL, sql } from 'drizzle-orm';
import { pick, uniq } from 'es-toolkit';
import { asPortal, type Call, inTransaction, type Writer } from '../../../context';
import type { Leftovers } from '../../../contract/members';
import type { AccountPatch, OperatorAccount } from '../../../contract/operator';
import type { ListQuery, Page } from '../../../contract/paging';
import type { Db } from '../../../db/database';
import { containing, mapPage, paginate } from '../../../db/paging';
import { found, isoOrNull } from '../../../db/rows';
import { sessions, users } from '../../../db/tables/identity';
import { members, organizations } from '../../../db/tables/organizations';
import { ConflictError, ForbiddenError } from '../../../modules/errors';
import { losesLastOwner, ownersOf, withAccessLock } from '../../core/access-changes/change-access';
import { HAS_PASSWORD, hasSingleSignOn } from '../../core/access/account-links';
import { requireOperator } from '../../core/access/enter';
import { actingAsOperator, logOperatorAction, recordActivity } from '../../core/activity/record';
import { accountForCommand, cancelPendingSignIns } from '../../tenancy/identity/password-reset';
import { leftoversOf, revokeLeftovers } from '../../tenancy/members/leftovers';

type UserRow = typeof users.$inferSelect;

export async function listAccounts(call: Call, query: ListQuery, which?: SQL): Promise<Page<OperatorAccount>> {
  requireOperator(call);
  const rows = call.db
    .select({
      ...pick(getTableColumns(users), ['id', 'name', 'email', 'operator', 'disabled', 'lastSignInAt', 'createdAt']),
      isVerified: users.emailVerified,
      hasPassword: HAS_PASSWORD,
      hasTwoFactor: users.twoFactorEnabled,
      hasSingleSignOn: hasSingleSignOn(call.services.settings),
    })
    .from(users)
    .$dynamic();
  const page = await paginate(query, rows, and(which, containing(query.search, users.name, users.email)), {
    by: [users.email],
    keyOf: ({ email }) => [email],
  });
  return mapPage(page, (row) => ({
    ...row,
    lastSignInAt: isoOrNull(row.lastSignInAt),
    createdAt: row.createdAt.toISOString(),
  }));
}

export const getOperatorAccount = async (call: Call, id: string): Promise<OperatorAccount> =>
  found((await listAccounts(call, { limit: 1 }, eq(users.id, id))).items, 'account');

export const getAccountLeftovers = async (call: Call, id: string): Promise<Leftovers> =>
  leftoversOf(call.db, (await getOperatorAccount(call, id)).id);

/** Where mail is set up, a stranger must not get a role by signing up with someone else's address. */
export function assertVerified({ services }: Call, { email, emailVerified }: UserRow, field: string): void {
  if (services.sendMail && !emailVerified)
    throw new ConflictError(`${email} is not verified. Ask its owner to verify it on their account page first.`, field);
}

const IS_ENABLED_OPERATOR = and(eq(users.operator, true), eq(users.disabled, false));

/** Operators' writes run one at a time, and check the caller again, so that two operators cannot remove each other. */
export function writeAsOperator<T>(outer: Call, work: (call: Call) => Promise<T>): Promise<T> {
  requireOperator(outer);
  return inTransaction(actingAsOperator(outer), async (call) => {
    await call.db.execute(sql`select pg_advisory_xact_lock(hashtextextended('accounts', 1))`);
    if ((await call.db.$count(users, and(IS_ENABLED_OPERATOR, eq(users.id, call.caller.id)))) === 0)
      throw new ForbiddenError('You are no longer an operator.');
    return work(call);
  });
}

const changeAccount = <T>(outer: Call, id: string, work: (call: Call, user: UserRow) => Promise<T>): Promise<T> =>
  writeAsOperator(outer, async (call) => {
    const result = await work(call, found(await call.db.select().from(users).where(eq(users.id, id)), 'account'));
    if ((await call.db.$count(users, IS_ENABLED_OPERATOR)) === 0)
      throw new ConflictError('The portal must keep an operator. Make someone else an operator first.');
    return result;
  });

const organizationsOf = (db: Db, userId: string): Promise<{ id: string; name: string }[]> =>
  db
    .select({ id: organizations.id, name: organizations.name })
    .from(members)
    .innerJoin(organizations, eq(organizations.id, members.organizationId))
    .where(eq(members.userId, userId))
    .orderBy(organizations.id);

/**
 * This includes the organizations that the person has already left. The locks make it include a token that is being
 * created at this moment.
 */
async function revokeEverywhere(call: Call, userId: string): Promise<void> {
  const leftovers = await leftoversOf(call.db, userId);
  const names = [
    ...[...leftovers.tokens, ...leftovers.invitations].map(({ organization }) => organization),
    ...(await organizationsOf(call.db, userId)).map(({ name }) => name),
  ];
  const affected = await call.db
    .select()
    .from(organizations)
    .where(inArray(organizations.name, uniq(names)))
    .orderBy(organizations.id);
  for (const { id } of affected) await withAccessLock(call, id, () => revokeLeftovers(call, userId, id));
}

async function setDisabled(call: Writer, { id, email }: UserRow, disabled: boolean): Promise<void> {
  await call.db.update(users).set({ disabled }).where(eq(users.id, id));
  // On enabling too, in case a sign-in finished just as the account was being disabled.
  await call.db.delete(sessions).where(eq(sessions.userId, id));
  await cancelPendingSignIns(call.db, id);
  const happened = disabled ? 'disabled' : 'enabled';
  await logOperatorAction(call, { action: `account.${happened}`, name: email });
  for (const organization of await organizationsOf(call.db, id))
    await recordActivity(call, organization.id, { action: `member.${happened}`, name: email });
}

async function setOperator(call: Writer, { id, email }: UserRow, operator: boolean): Promise<void> {
  await call.db.update(users).set({ operator }).where(eq(users.id, id));
  await logOperatorAction(call, {
    action: 'account.updated',
    name: email,
    before: { operator: !operator },
    after: { operator },
  });
}

export const updateAccount = (
  outer: Call,
  id: string,
  { disabled, operator, revokeTokens = true }: AccountPatch,
): Promise<OperatorAccount> =>
  changeAccount(outer, id, async (call, user) => {
    if (operator !== undefined && operator !== user.operator) {
      if (operator) assertVerified(call, user, 'operator');
      await setOperator(call, user, operator);
    }
    if (disabled !== undefined && disabled !== user.disabled) await setDisabled(call, user, disabled);
    if (disabled && revokeTokens) {
      await revokeEverywhere(call, id);
      // Otherwise the entry for disabling the account covers this.
      if (user.disabled) await logOperatorAction(call, { action: 'account.revoked', name: user.email });
    }
    return getOperatorAccount(call, id);
  });

export const deleteAccount = (outer: Call, id: string, { revokeTokens }: { revokeTokens: boolean }): Promise<void> =>
  changeAccount(outer, id, async (call, { email }) => {
    const { db } = call;
    if (revokeTokens) await revokeEverywhere(call, id);
    for (const organization of await organizationsOf(db, id)) {
      await withAccessLock(call, organization.id, async () => {
        const before = await ownersOf(call, organization.id);
        await db.delete(members).where(and(eq(members.organizationId, organization.id), eq(members.userId, id)));
        if (losesLastOwner(before, await ownersOf(call, organization.id)))
          throw new ConflictError(
            `This person is the only owner of ${organization.name}${before.canSignIn ? ' who can sign in' : ''}. Disable the account, and name a new owner first.`,
          );
        await recordActivity(call, organization.id, { action: 'member.removed', name: email });
      });
    }
    await cancelPendingSignIns(db, id);
    await db.delete(users).where(eq(users.id, id));
    await logOperatorAction(call, { action: 'account.deleted', name: email });
  });

/** For the server's shell. Returns the text to print. */
export const makeOperator = (database: Db, email: string): Promise<string> =>
  database.transaction(async (db) => {
    const user = await accountForCommand(db, email);
    const portal = asPortal(db);
    if (user.disabled) await setDisabled(portal, user, false);
    if (!user.operator) await setOperator(portal, user, true);
    return `${user.email} is an operator, and the account is enabled.`;
  });
