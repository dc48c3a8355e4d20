import { DrizzleQueryError } from 'drizzle-orm';
import { HTTPException } from 'hono/http-exception';
import { expect, test } from 'vitest';
import {
  MissingPermissionError,
  NotFoundError,
  RateLimitedError,
  UnauthorizedError,
  ValidationError,
} from '../modules/errors';
import { middlewareApp, TEST_CALLER } from '../testing/middleware-app';
import { errorHandler } from './error-handler';

async function replyTo(error: Error, path = '/api/me') {
  const { app, client, logs, report } = middlewareApp();
  app.onError(errorHandler()).get('*', (c) => {
    c.set('caller', TEST_CALLER);
    throw error;
  });
  return { ...(await client.send('GET', path)), logs, report };
}

const failedQuery = (code: string) =>
  new DrizzleQueryError('select $1', ['secret-parameter'], Object.assign(new Error('The cause'), { code }));

const details = [{ field: 'name', message: 'Too long.' }];

test('an expected error has a code, a message and the request ID, and is neither logged nor reported', async () => {
  const { status, headers, body, logs, report } = await replyTo(new UnauthorizedError());
  expect(status).toBe(401);
  expect(body).toEqual({
    error: { code: 'UNAUTHORIZED', message: 'Sign in to continue.', requestId: headers.get('x-request-id') },
  });
  expect(logs).toEqual([]);
  expect(report).not.toHaveBeenCalled();
});

test('a validation error lists the invalid fields', async () => {
  const { status, body } = await replyTo(new ValidationError(details));
  expect([status, body.error.details]).toEqual([400, details]);
});

test('a refusal for a missing permission names it', async () => {
  const { status, body } = await replyTo(new MissingPermissionError('zones.write', 'You may not.'));
  expect([status, body.error]).toMatchObject([403, { code: 'FORBIDDEN', missingPermission: 'zones.write' }]);
});

test('a rate limit error sets Retry-After', async () => {
  const { status, headers } = await replyTo(new RateLimitedError(7));
  expect([status, headers.get('retry-after')]).toEqual([429, '7']);
});

test.each([
  ['ECONNREFUSED', 503, 'NETWORK_ERROR'],
  ['57P01', 503, 'NETWORK_ERROR'],
  ['08006', 503, 'NETWORK_ERROR'],
  ['23503', 409, 'CONFLICT'],
  ['40P01', 409, 'CONFLICT'],
  ['42P01', 500, 'INTERNAL_ERROR'],
])('a query that fails with %s gives %i %s', async (databaseCode, status, code) => {
  expect(await replyTo(failedQuery(databaseCode))).toMatchObject({ status, body: { error: { code } } });
});

test.each([
  [400, 'BAD_REQUEST'],
  [418, 'INTERNAL_ERROR'],
] as const)('a Hono exception with status %i gives %s', async (status, code) => {
  expect((await replyTo(new HTTPException(status))).body.error.code).toBe(code);
});

test('an unexpected error gives a plain 500, is reported, and is logged without query parameters', async () => {
  const error = failedQuery('42P01');
  const { status, body, logs, report } = await replyTo(error);
  const { requestId, message } = body.error;
  expect([status, message]).toEqual([500, 'Something went wrong on the server.']);
  expect(logs).toMatchObject([{ level: 'error', requestId, err: { stack: expect.stringContaining('The cause') } }]);
  expect(JSON.stringify(logs)).not.toContain('secret-parameter');
  expect(report).toHaveBeenCalledExactlyOnceWith(error, { requestId, userId: TEST_CALLER.id });
});

test.each([
  [422, new ValidationError(details)],
  [404, new NotFoundError('zone')],
])('the PowerDNS-compatible API answers %i in PowerDNS’s error format', async (expected, error) => {
  const { status, body } = await replyTo(error, '/api/v1/servers/localhost/zones');
  expect([status, body]).toEqual([expected, { error: error.message }]);
});
