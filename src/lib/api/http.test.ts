import { pathOf } from '@contract/route';
import { HttpResponse } from 'msw';
import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { failure, intercept, MOCK_REQUEST_ID } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import { createQueryClient } from '../query/query-client';
import { parseSearch, stringifySearch } from '../routing/url-state';
import { ApiError } from './api-error';
import { createSend } from './http';

export class ThingsApiError extends ApiError {
  override name = 'ThingsApiError';
}

const countRoute = {
  method: 'post',
  path: '/things/:name/count',
  summary: 'Count things',
  query: z.object({ dryRun: z.optional(z.stringbool()) }),
  reply: z.object({ count: z.number() }),
  dryRunReply: z.object({ estimate: z.number() }),
} as const;

function request(respond: () => Response, dryRun?: boolean) {
  server.use(intercept(countRoute, respond));
  return createSend(ThingsApiError)(countRoute, { params: { name: 'a' }, query: { dryRun }, signal: undefined });
}

test('an error response becomes the system’s own error, with its fields and request ID', async () => {
  const error = await request(() => failure('CONFLICT', 'Taken.', [{ field: 'name', message: 'Taken.' }])).catch(
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(ThingsApiError);
  expect(error).toMatchObject({ status: 409, requestId: MOCK_REQUEST_ID, details: [{ field: 'name' }] });
});

test('a reply of the wrong shape never reaches a component', async () => {
  await expect(request(() => HttpResponse.json({ count: 'three' }))).rejects.toMatchObject({
    code: 'UNEXPECTED_REPLY',
  });
});

test('a dry run’s reply is parsed by its own schema', async () => {
  expect(await request(() => HttpResponse.json({ estimate: 3 }), true)).toEqual({ estimate: 3 });
});

test('a value stays one segment of a path', () => {
  expect(pathOf(countRoute, { name: '0/26.2.0.192.in-addr.arpa?#' })).toBe(
    '/things/0%2F26.2.0.192.in-addr.arpa%3F%23/count',
  );
});

test.each(['1.10', 'true', '"quoted"', 'a&b=c #'])('the search %s stays text in the URL', (search) => {
  expect(parseSearch(stringifySearch({ search, empty: '' }))).toEqual({ search });
});

test.each([
  ['INTERNAL_ERROR', 3],
  ['FORBIDDEN', 1],
] as const)('a query that fails with %s is sent %i times in total', async (code, times) => {
  let attempts = 0;
  const queryFn = () => request(() => failure(code, String(++attempts)));
  await expect(createQueryClient(() => {}).query({ queryKey: [], queryFn, retryDelay: 0 })).rejects.toThrow(
    String(times),
  );
});
