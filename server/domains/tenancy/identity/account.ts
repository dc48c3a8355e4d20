import { and, eq, gt } from 'drizzle-orm';
import type { Call } from '../../../context';
import type { ListQuery, Page } from '../../../contract/paging';
import type { Account, SignIn } from '../../../contract/session';
import { containing, mapPage, paginate } from '../../../db/paging';
import { found } from '../../../db/rows';
import { sessions, users } from '../../../db/tables/identity';
import { ForbiddenError } from '../../../modules/errors';
import { HAS_PASSWORD, hasSingleSignOn } from '../../core/access/account-links';
import { announceSignOut } from '../../core/events/announce';

function requireUserId({ caller }: Call): string {
  if (caller.kind !== 'user') throw new ForbiddenError('Only a person has an account.');
  return caller.id;
}

export async function getAccount(call: Call): Promise<Account> {
  const columns = {
    hasPassword: HAS_PASSWORD,
    hasTwoFactor: users.twoFactorEnabled,
    hasSingleSignOn: hasSingleSignOn(call.services.settings),
    isVerified: users.emailVerified,
  };
  return found(
    await call.db
      .select(columns)
      .from(users)
      .where(eq(users.id, requireUserId(call))),
    'account',
  );
}

/** Replaces better-auth's session list, which exposes session tokens and stops working a day after sign-in. */
export async function listSessions(call: Call, query: ListQuery): Promise<Page<SignIn>> {
  const matches = and(
    eq(sessions.userId, requireUserId(call)),
    gt(sessions.expiresAt, new Date()),
    containing(query.search, sessions.userAgent, sessions.ipAddress),
  );
  const page = await paginate(query, call.db.select().from(sessions).$dynamic(), matches, {
    by: [sessions.id],
    keyOf: ({ id }) => [id],
  });
  return mapPage(page, ({ id, userAgent, ipAddress, createdAt }) => ({
    id,
    userAgent: userAgent ?? '',
    address: ipAddress ?? '',
    createdAt: createdAt.toISOString(),
    isCurrent: id === call.caller.sessionId,
  }));
}

export async function endSession(call: Call, id: string): Promise<void> {
  const userId = requireUserId(call);
  const isTheirs = and(eq(sessions.userId, userId), eq(sessions.id, id));
  found(await call.db.delete(sessions).where(isTheirs).returning(), 'session');
  await announceSignOut(call.db, userId);
}
