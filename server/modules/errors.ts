import { ERROR_STATUS, type ErrorCode, type ErrorDetail } from '../contract/errors';
import { MOST_PROBLEMS } from '../contract/lists';
import type { Permission } from '../contract/permissions';
import type { Proposal } from '../contract/proposals';

const LONGEST_TEXT = 4000;

/** A message or a field's name may repeat what the caller sent, which can be megabytes. */
const shortened = (text: string): string => (text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);

/** An expected failure. Its message is written for the caller, and it is not sent to monitoring. */
export class AppError extends Error {
  readonly code: ErrorCode;
  readonly details?: ErrorDetail[];

  constructor(code: ErrorCode, message: string, details?: ErrorDetail[]) {
    super(shortened(message));
    this.name = new.target.name;
    this.code = code;
    this.details = details?.length
      ? details
          .slice(0, MOST_PROBLEMS)
          .map((detail) => ({ field: shortened(detail.field), message: shortened(detail.message) }))
      : undefined;
  }

  get status(): (typeof ERROR_STATUS)[ErrorCode] {
    return ERROR_STATUS[this.code];
  }
}

export class BadRequestError extends AppError {
  constructor(message: string) {
    super('BAD_REQUEST', message);
  }
}

export class ValidationError extends AppError {
  constructor(details: ErrorDetail[], message?: string) {
    const first = details[0] && [details[0].field, details[0].message].filter(Boolean).join(': ');
    super('VALIDATION_ERROR', message ?? first ?? 'The request is not valid.', details);
  }
}

export class UnauthorizedError extends AppError {
  constructor(message = 'Sign in to continue.') {
    super('UNAUTHORIZED', message);
  }
}

export class ForbiddenError extends AppError {
  constructor(message: string, field?: string) {
    super('FORBIDDEN', message, field ? [{ field, message }] : []);
  }
}

export class MissingPermissionError extends ForbiddenError {
  readonly permission: Permission;

  constructor(permission: Permission, message: string, field?: string) {
    super(message, field);
    this.permission = permission;
  }
}

export class ReviewRequiredError extends ForbiddenError {
  readonly zone: string;
  /** The same change as the body of a change request, if it can be one. */
  readonly proposal?: Proposal;

  constructor(zone: string, proposal?: Proposal) {
    super(
      `${zone} requires review. Send this as a change request for another person to approve, or turn review off in the zone’s settings.`,
    );
    this.zone = zone;
    this.proposal = proposal;
  }
}

/** Also used when the resource exists but the caller may not see it. The two cases must look the same. */
export class NotFoundError extends AppError {
  constructor(what: string) {
    super('NOT_FOUND', `This ${what} does not exist, or you have no access to it.`);
  }
}

export class ConflictError extends AppError {
  /** `at` is the name of the field that caused the conflict, or a list of fields with a message for each. */
  constructor(message: string, at: string | ErrorDetail[] = []) {
    super('CONFLICT', message, typeof at === 'string' ? [{ field: at, message }] : at);
  }
}

/** An edit expected values that the resource no longer has. */
export class ConcurrentEditError extends ConflictError {
  readonly current: Record<string, unknown>;

  constructor(fields: string[], current: Record<string, unknown>) {
    super(
      'Someone else has changed this since you read it, so nothing was saved.',
      fields.map((field) => ({ field: `expected.${field}`, message: 'This field has another value now.' })),
    );
    this.current = current;
  }
}

export class PayloadTooLargeError extends AppError {
  constructor(limit: string) {
    super('PAYLOAD_TOO_LARGE', `The request is larger than the limit of ${limit}.`);
  }
}

export class RateLimitedError extends AppError {
  readonly retryAfter: number;

  constructor(retryAfter: number) {
    super('RATE_LIMITED', `Too many requests. Try again in ${retryAfter} s.`);
    this.retryAfter = retryAfter;
  }
}

/** An upstream service answered with an error. */
export class ControlPlaneError extends AppError {
  readonly upstreamStatus?: number;

  constructor(upstream: string, reason: string, upstreamStatus?: number) {
    super('CONTROL_PLANE_ERROR', `${upstream} ${reason}`);
    this.upstreamStatus = upstreamStatus;
  }
}

export class NetworkError extends AppError {
  constructor(upstream: string, reason: string) {
    super('NETWORK_ERROR', `${upstream} cannot be reached (${reason}).`);
  }
}

export class TimeoutError extends AppError {
  constructor(upstream: string) {
    super('TIMEOUT', `${upstream} did not answer in time.`);
  }
}

/** A fatal error. The CLI prints its message as one line, without a stack trace. */
export class StartError extends Error {}

/** The `code` of a system or PostgreSQL error, however deeply it is wrapped. */
export function codeOf(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  return 'code' in error && typeof error.code === 'string' ? error.code : codeOf(error.cause);
}

/** The message of the innermost cause, which says what actually went wrong. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.cause ? reasonOf(error.cause) : error.message || (codeOf(error) ?? error.name);
}
