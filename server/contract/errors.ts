import * as z from 'zod/mini';

export const ERROR_STATUS = {
  BAD_REQUEST: 400,
  VALIDATION_ERROR: 400,
  UNAUTHORIZED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  PAYLOAD_TOO_LARGE: 413,
  RATE_LIMITED: 429,
  INTERNAL_ERROR: 500,
  CONTROL_PLANE_ERROR: 502,
  NETWORK_ERROR: 503,
  TIMEOUT: 504,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;

const errorDetailSchema = z.object({ field: z.string(), message: z.string() });
export type ErrorDetail = z.infer<typeof errorDetailSchema>;

export const errorReplySchema = z.object({
  error: z.object({
    code: z.string(),
    message: z.string(),
    requestId: z.string(),
    details: z.optional(z.array(errorDetailSchema)),
    /** On a 403 for a permission that the caller lacks: that permission. */
    missingPermission: z.optional(z.string()),
    /** On a 403 from a zone that requires review: the same change as the body of a change request, without a message. */
    proposal: z.optional(z.record(z.string(), z.unknown())),
    /** On a 409 for an edit whose `expected` values no longer hold: the resource as it is now. */
    current: z.optional(z.looseObject({})),
  }),
});
export type ErrorReply = z.infer<typeof errorReplySchema>;
