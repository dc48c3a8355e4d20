import type { HttpBindings } from '@hono/node-server';
import type { Context, MiddlewareHandler } from 'hono';
import { rateLimiter } from 'hono-rate-limiter';
import { every } from 'hono/combine';
import type { AppEnv } from '../context';
import { RateLimitedError } from '../modules/errors';
import type { Settings } from '../modules/settings';

const WINDOW_SECONDS = 60;
export const PER_MINUTE = { requests: 1200, failedSignIns: 10 } as const;

type Env = AppEnv & { Bindings: Partial<HttpBindings> | undefined };

const clientAddress = (c: Context<Env>): string => c.env?.incoming?.socket.remoteAddress ?? 'unknown';

function refuse(c: Context<Env>): never {
  throw new RateLimitedError(Math.max(1, Number(c.res.headers.get('retry-after') ?? WINDOW_SECONDS)));
}

export function rateLimit({ RATE_LIMIT }: Settings): MiddlewareHandler<AppEnv> {
  if (RATE_LIMIT === 'off') return (_, next) => next();
  const shared = { windowMs: WINDOW_SECONDS * 1000, keyGenerator: clientAddress, handler: refuse };
  return every(
    rateLimiter<Env>({ ...shared, limit: PER_MINUTE.requests }),
    rateLimiter<Env>({
      ...shared,
      limit: PER_MINUTE.failedSignIns,
      skip: (c) =>
        c.req.method !== 'POST' || !c.req.path.startsWith('/api/auth/') || c.req.path === '/api/auth/sign-out',
      skipSuccessfulRequests: true,
    }),
  );
}
