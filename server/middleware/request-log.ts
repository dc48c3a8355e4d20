import type { MiddlewareHandler } from 'hono';
import type { AppEnv } from '../context';

const PROBES = new Set(['/_healthz', '/_readyz']);

/** Some links carry their secret in the path. The query string, where others do, is never logged. */
const withoutTokens = (path: string): string =>
  path.replace(/^((?:\/api)?\/invitations|\/api\/auth\/reset-password)\/[^/]+/, '$1/…');

export function requestLog(): MiddlewareHandler<AppEnv> {
  return async (c, next) => {
    const start = performance.now();
    await next();
    const { method, path } = c.req;
    if (PROBES.has(path)) return;
    const { status } = c.res;
    const level = status >= 500 ? 'error' : path.startsWith('/api') ? 'info' : 'debug';
    c.var.log[level](
      { method, path: withoutTokens(path), status, duration: Math.round(performance.now() - start) },
      'Request',
    );
  };
}
