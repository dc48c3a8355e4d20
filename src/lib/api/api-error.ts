import type { ErrorDetail } from '@contract/errors';

export interface Failure {
  /** 0 when there was no reply. */
  status: number;
  code: string;
  message: string;
  requestId?: string;
  details?: ErrorDetail[];
  /** The seconds in the reply's Retry-After header. */
  retryAfter?: number;
  /** Set if the request was refused because the user lacks this permission. */
  missingPermission?: string;
  /** Set if the change needs review. It is the same change, as the body of a change request. */
  proposal?: Record<string, unknown>;
  /** Set if someone else has changed a field that the edit sent. It is the resource as it is now. */
  current?: Record<string, unknown>;
}

export const UNREACHABLE: Failure = { status: 0, code: 'UNREACHABLE', message: 'The API cannot be reached.' };

/** Each adapter throws its own subclass. Its `name` identifies the system in error reports, even in a minified build. */
export class ApiError extends Error {
  override name = 'ApiError';
  readonly status: number;
  readonly code: string;
  readonly requestId?: string;
  readonly details: ErrorDetail[];
  readonly retryAfter?: number;
  readonly missingPermission?: string;
  readonly proposal?: Record<string, unknown>;
  readonly current?: Record<string, unknown>;

  constructor(
    { status, code, message, requestId, details = [], retryAfter, missingPermission, proposal, current }: Failure,
    options?: ErrorOptions,
  ) {
    super(message, options);
    this.status = status;
    this.code = code;
    this.requestId = requestId;
    this.details = details;
    this.retryAfter = retryAfter;
    this.missingPermission = missingPermission;
    this.proposal = proposal;
    this.current = current;
  }
}

/** An error that is found without a request. It has the same shape as the API's validation errors. */
export const validationError = (message: string, field?: string): ApiError =>
  new ApiError({ status: 400, code: 'VALIDATION_ERROR', message, details: field ? [{ field, message }] : [] });

export const hasStatus = (error: unknown, status: number): error is ApiError =>
  error instanceof ApiError && error.status === status;

/** True for a 4xx response. The API rejected the request, so a retry would not help. */
export const isRefusal = (error: unknown): boolean =>
  error instanceof ApiError && error.status >= 400 && error.status < 500;

export const proposalOf = (error: unknown): Failure['proposal'] => (hasStatus(error, 403) ? error.proposal : undefined);

export const isUnreachable = (error: unknown): boolean => error instanceof ApiError && error.code === UNREACHABLE.code;
