import type { Context, MiddlewareHandler } from 'hono';
import { rateLimiter } from 'hono-rate-limiter';
import { every } from 'hono/combine';
import type { AppEnv, Services } from '../context';
import { ipv6Digits } from '../contract/dns/addresses';
import { sharedCounts } from '../domains/rate-limits/store';
import { RateLimitedError } from '../modules/errors';

const WINDOW_SECONDS = 60;
export const PER_MINUTE = { requests: 1200, failedSignIns: 10 } as const;

/** One IPv6 client has a whole /64 to choose from. */
const clientOf = ({ var: { clientAddress } }: Context<AppEnv>): string =>
  clientAddress.includes(':') ? ipv6Digits(clientAddress).slice(0, 16) : clientAddress;

function refuse(c: Context<AppEnv>): never {
  throw new RateLimitedError(Math.max(1, Number(c.res.headers.get('retry-after') ?? WINDOW_SECONDS)));
}

export function rateLimit({ settings, database }: Services): MiddlewareHandler<AppEnv> {
  if (settings.RATE_LIMIT === 'off') return (_, next) => next();
  const shared = { windowMs: WINDOW_SECONDS * 1000, store: sharedCounts(database.db, WINDOW_SECONDS), handler: refuse };
  return every(
    rateLimiter<AppEnv>({ ...shared, limit: PER_MINUTE.requests, keyGenerator: (c) => `requests ${clientOf(c)}` }),
    rateLimiter<AppEnv>({
      ...shared,
      limit: PER_MINUTE.failedSignIns,
      keyGenerator: (c) => `sign-ins ${clientOf(c)}`,
      skip: (c) =>
        c.req.method !== 'POST' || !c.req.path.startsWith('/api/auth/') || c.req.path === '/api/auth/sign-out',
      skipSuccessfulRequests: true,
      // Asking for a reset link always succeeds, and sends someone a mail.
      requestWasSuccessful: (c) => c.res.status < 400 && !c.req.path.includes('request-password-reset'),
    }),
  );
}
