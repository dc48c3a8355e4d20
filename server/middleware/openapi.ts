import type { MiddlewareHandler } from 'hono';
import { describeRoute, type DescribeRouteOptions, resolver, validator } from 'hono-openapi';
import { en } from 'zod/locales';
import * as z from 'zod/mini';
import { errorReplySchema } from '../contract/errors';
import type { Route } from '../contract/route';
import { BadRequestError, ValidationError } from '../modules/errors';

// zod/mini has no error messages built in. The English ones are used wherever a schema has no message of its own.
z.config(en());

export function toValidationError(issues: readonly { message: string; path?: readonly unknown[] }[]): ValidationError {
  return new ValidationError(issues.map(({ path = [], message }) => ({ field: path.join('.'), message })));
}

/** Validates a request's body or query and describes it in OpenAPI. Invalid input gets the API's usual error reply. */
export function validate(target: 'json' | 'query', schema: z.ZodMiniType): MiddlewareHandler {
  return validator(target, schema, (result, c) => {
    if (result.success) return;
    if (target === 'json' && !c.req.header('content-type')?.includes('json')) {
      throw new BadRequestError('Send the body as JSON, with Content-Type: application/json.');
    }
    throw toValidationError(result.error);
  });
}

const asJson = (schema: z.ZodMiniType): Record<string, { schema: ReturnType<typeof resolver> }> => ({
  'application/json': { schema: resolver(schema) },
});

const FILE = { 'text/dns': { schema: { type: 'string', format: 'binary' } } } as const;

const EVENT_STREAM = {
  description: 'Each message is JSON: type, organization, project, zone and requestId.',
  content: { 'text/event-stream': {} },
};

function responsesOf({ reply, status, dryRunReply }: Route): DescribeRouteOptions['responses'] {
  if (reply === 'events') return { 200: EVENT_STREAM };
  const failure = { description: 'Failure', content: asJson(errorReplySchema) };
  if (reply === 'file') return { 200: { description: 'Success', content: FILE }, default: failure };
  // A status has only one schema, so two replies with the status 200 are described as a union.
  if (reply && dryRunReply && !status)
    return { 200: { description: 'Success', content: asJson(z.union([reply, dryRunReply])) }, default: failure };
  return {
    [status ?? (reply ? 200 : 204)]: { description: 'Success', content: reply && asJson(reply) },
    ...(dryRunReply && { 200: { description: 'The result of a dry run', content: asJson(dryRunReply) } }),
    default: failure,
  };
}

/** Describes a route in OpenAPI. `validate` adds its query and its JSON body. */
export const describe = (route: Route): MiddlewareHandler =>
  describeRoute({
    summary: route.summary,
    requestBody: route.body === 'file' ? { required: true, content: FILE } : undefined,
    responses: responsesOf(route),
  });
