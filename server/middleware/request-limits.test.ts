import { expect, test } from 'vitest';
import type { Caller } from '../context';
import { LIMITS } from '../contract/dns/limits';
import { middlewareApp, TEST_CALLER } from '../testing/middleware-app';
import { requestLimits } from './request-limits';

function clientFor(caller: Caller | undefined) {
  const { app, client } = middlewareApp();
  app
    .use((c, next) => {
      c.set('caller', caller);
      return next();
    }, requestLimits())
    .all('*', async (c) => c.json((await c.req.arrayBuffer()).byteLength));
  return client;
}

const IMPORT = '/api/zones/example.com/import';

test.each([
  ['an ordinary request', TEST_CALLER, 'POST', '/api/organizations', LIMITS.bodyBytes, '1 MiB'],
  ['an import', TEST_CALLER, 'POST', IMPORT, LIMITS.fileBytes, '25 MiB'],
  ['an anonymous import', undefined, 'POST', IMPORT, LIMITS.bodyBytes, '1 MiB'],
  ['a PUT to the import URL', TEST_CALLER, 'PUT', IMPORT, LIMITS.bodyBytes, '1 MiB'],
])('the body of %s may reach its size limit but not exceed it', async (_, caller, method, path, bytes, limit) => {
  const client = clientFor(caller);
  expect(await client.ok(method, path, new Uint8Array(bytes))).toBe(bytes);
  expect(await client.send(method, path, new Uint8Array(bytes + 1))).toMatchObject({
    status: 413,
    body: { error: { code: 'PAYLOAD_TOO_LARGE', message: expect.stringContaining(` ${limit}`) } },
  });
});

test('a request is rejected if its Content-Length is over the limit', async () => {
  const headers = { 'content-length': String(LIMITS.bodyBytes + 1) };
  expect((await clientFor(TEST_CALLER).send('POST', '/api/organizations', 'a', headers)).status).toBe(413);
});

test.each(['/api/organizations/a%00', '/api/organizations?search=%00'])(
  'the NUL character in %s is rejected',
  async (path) => {
    expect((await clientFor(TEST_CALLER).send('GET', path)).body.error.code).toBe('BAD_REQUEST');
  },
);

test('a request that is too large closes its connection, because its body is not read', async () => {
  const reply = await clientFor(TEST_CALLER).send('POST', '/api/organizations', new Uint8Array(LIMITS.bodyBytes + 1));
  expect([reply.status, reply.headers.get('connection')]).toEqual([413, 'close']);
});
