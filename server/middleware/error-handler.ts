import { IncomingMessage } from 'node:http';
import type { ErrorHandler } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { AppEnv } from '../context';
import type { ErrorCode, ErrorReply } from '../contract/errors';
import { isConnectionError } from '../db/connection-errors';
import { isCompatiblePath, isDynamicDnsPath } from '../modules/compatible-paths';
import {
  AppError,
  BadRequestError,
  codeOf,
  ConcurrentEditError,
  ConflictError,
  MissingPermissionError,
  NetworkError,
  RateLimitedError,
  ReviewRequiredError,
} from '../modules/errors';

/** A foreign key violation or a deadlock. Both mean that a concurrent request changed the same data first. */
const CONCURRENT_CHANGE = /^(23503|40P01)$/;

/** The dyndns2 protocol's words for a request that failed as a whole. `911` means that the server has a problem. */
const DYNDNS_ANSWERS: Partial<Record<ErrorCode, string>> = {
  BAD_REQUEST: 'badagent',
  FORBIDDEN: 'badagent',
  NOT_FOUND: 'badagent',
  UNAUTHORIZED: 'badauth',
  RATE_LIMITED: 'abuse',
};

function toAppError(error: Error): AppError | undefined {
  if (error instanceof AppError) return error;
  if (error instanceof HTTPException && error.status === 400) return new BadRequestError(error.message);
  const code = codeOf(error) ?? '';
  if (isConnectionError(error)) return new NetworkError('The database', code || 'the connection was lost');
  if (CONCURRENT_CHANGE.test(code))
    return new ConflictError('Another request changed related data at the same time. Try again.');
  return undefined;
}

/** `env` has Node's own request, unless the app is called without a server. */
const isStillArriving = (env: unknown): boolean =>
  env instanceof Object && 'incoming' in env && env.incoming instanceof IncomingMessage && !env.incoming.complete;

export function errorHandler(): ErrorHandler<AppEnv> {
  return (error, c) => {
    const { requestId, log, services, caller } = c.var;
    const known = toAppError(error);
    if (!known) {
      log.error({ err: error }, 'Unexpected error');
      services.monitoring.report(error, { requestId, userId: caller?.id });
    }
    const shown = known ?? new AppError('INTERNAL_ERROR', 'Something went wrong on the server.');
    if (shown instanceof RateLimitedError) c.header('retry-after', String(shown.retryAfter));
    const { code, message, details, status } = shown;
    // The rest of the body is never read, so the connection cannot carry another request.
    if (code === 'PAYLOAD_TOO_LARGE' || (c.req.method !== 'GET' && isStillArriving(c.env)))
      c.header('connection', 'close');
    if (isDynamicDnsPath(c.req.path)) {
      if (code === 'UNAUTHORIZED') c.header('www-authenticate', 'Basic realm="Dynamic DNS"');
      return c.text(`${DYNDNS_ANSWERS[code] ?? '911'}\n`, status);
    }
    if (isCompatiblePath(c.req.path)) return c.json({ error: message }, code === 'VALIDATION_ERROR' ? 422 : status);
    const proposal = shown instanceof ReviewRequiredError ? shown.proposal : undefined;
    const missingPermission = shown instanceof MissingPermissionError ? shown.permission : undefined;
    const current = shown instanceof ConcurrentEditError ? shown.current : undefined;
    return c.json(
      { error: { code, message, requestId, details, missingPermission, proposal, current } } satisfies ErrorReply,
      status,
    );
  };
}
