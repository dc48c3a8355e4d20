import type { MiddlewareHandler } from 'hono';
import type { AppEnv } from '../context';
import { UnauthorizedError } from '../modules/errors';
import { tagLog } from './request-context';

/** What can be asked without being signed in. Everything else under `/api` needs a caller. */
const PUBLIC_PATHS = /^\/api\/(auth\/.*|instance|openapi\.json)$/;

export function authentication(): MiddlewareHandler<AppEnv> {
  return async (c, next) => {
    if (PUBLIC_PATHS.test(c.req.path)) return next();

    const { response: session, headers } = await c.var.services.auth.api.getSession({
      headers: c.req.raw.headers,
      returnHeaders: true,
    });
    if (!session) throw new UnauthorizedError();
    const { id, name, email, operator } = session.user;
    c.set('caller', { kind: 'user', id, name, email, operator: operator === true });
    tagLog(c.var.log, 'userId', id);

    await next();
    // A session that is in use is extended, and its cookie with it.
    for (const cookie of headers.getSetCookie()) c.header('set-cookie', cookie, { append: true });
  };
}
