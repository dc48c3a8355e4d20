import type { Context, MiddlewareHandler } from 'hono';
import type { AppEnv, Caller } from '../context';
import { isCompatiblePath } from '../domains/compatible-api/paths';
import { callerOfToken } from '../domains/service-accounts/token-caller';
import { UnauthorizedError } from '../modules/errors';
import { tagLog } from './request-context';

/** What can be asked without being signed in. Everything else under `/api` needs a caller. */
const PUBLIC_PATHS = /^\/api\/(auth\/.*|instance|openapi\.json|invitations\/[^/]+)$/;

/** A request with a token is judged by it alone, and never falls back on a cookie. */
export async function identify(
  c: Context<AppEnv>,
  { extend = true } = {},
): Promise<{ caller: Caller; cookies: string[] }> {
  const { auth, database } = c.var.services;
  const [, bearer] = /^Bearer +(.*)$/i.exec(c.req.header('authorization') ?? '') ?? [];
  const token = (isCompatiblePath(c.req.path) ? c.req.header('x-api-key') : undefined) ?? bearer;
  if (token !== undefined) {
    const caller = await callerOfToken(database.db, token);
    if (!caller) throw new UnauthorizedError('This token is unknown, has expired or was revoked.');
    return { caller, cookies: [] };
  }

  const { response: session, headers } = await auth.api.getSession({
    headers: c.req.raw.headers,
    returnHeaders: true,
    query: { disableRefresh: !extend },
  });
  if (!session) throw new UnauthorizedError();
  const { id, name, email, operator } = session.user;
  return {
    caller: { kind: 'user', id, name, email, operator: operator === true, sessionId: session.session.id },
    cookies: headers.getSetCookie(),
  };
}

export function authentication(): MiddlewareHandler<AppEnv> {
  return async (c, next) => {
    if (PUBLIC_PATHS.test(c.req.path)) return next();
    const { caller, cookies } = await identify(c);
    c.set('caller', caller);
    tagLog(c.var.log, 'userId', caller.id);
    await next();
    // A session that is in use is extended, and its cookie with it.
    for (const cookie of cookies) c.header('set-cookie', cookie, { append: true });
  };
}
