import { and, eq, getTableColumns, sql } from 'drizzle-orm';
import { pick } from 'es-toolkit';
import { parse } from 'hono/utils/cookie';
import { createHmac } from 'node:crypto';
import type { Caller, Foundations } from '../../../context';
import { prepared } from '../../../db/prepared';
import { sessions, users } from '../../../db/tables/identity';
import { isSameSecret } from '../../../modules/secrets';

/*
 * better-auth creates and renews sessions. Reading one is on the path of every request, and asking better-auth costs
 * several times the rest of a request, so it is done here in one query.
 */

export const COOKIE_PREFIX = 'cloud-portal';
export const SESSION_SECONDS = { lifetime: 7 * 86_400, renewedAfter: 86_400 };

/** The cookie has the token and its signature. */
function tokenIn(cookies: string, { settings, secret }: Pick<Foundations, 'settings' | 'secret'>): string | undefined {
  const name = `${settings.API_URL.startsWith('https:') ? '__Secure-' : ''}${COOKIE_PREFIX}.session_token`;
  const [token = '', signature = ''] = parse(cookies, name)[name]?.split('.') ?? [];
  return isSameSecret(signature, createHmac('sha256', secret).update(token).digest('base64')) ? token : undefined;
}

const sessionByToken = prepared((db) =>
  db
    .select({
      ...pick(getTableColumns(users), ['id', 'name', 'email', 'operator', 'twoFactorEnabled']),
      sessionId: sessions.id,
      viaProvider: sessions.viaProvider,
      gaveCode: sessions.gaveCode,
      expiresAt: sessions.expiresAt,
    })
    .from(sessions)
    .innerJoin(users, eq(users.id, sessions.userId))
    .where(and(eq(sessions.token, sql.placeholder('token')), eq(users.disabled, false)))
    .prepare('session_by_token'),
);

export async function readSession(
  cookies: string,
  foundations: Foundations,
): Promise<{ caller: Caller; hasTwoFactor: boolean; isDueForRenewal: boolean } | undefined> {
  const token = tokenIn(cookies, foundations);
  const [session] = token ? await sessionByToken(foundations.database.db).execute({ token }) : [];
  const secondsLeft = ((session?.expiresAt.getTime() ?? 0) - Date.now()) / 1000;
  if (!session || secondsLeft <= 0) return undefined;
  const { id, name, email, operator, sessionId, twoFactorEnabled, viaProvider, gaveCode } = session;
  // Asking for a second factor at single sign-on is the provider's job.
  const lacksSecondFactor = !(twoFactorEnabled && gaveCode) && !viaProvider;
  return {
    caller: { kind: 'user', id, name, email, operator, sessionId, personId: id, lacksSecondFactor },
    hasTwoFactor: twoFactorEnabled,
    isDueForRenewal: secondsLeft <= SESSION_SECONDS.lifetime - SESSION_SECONDS.renewedAfter,
  };
}
