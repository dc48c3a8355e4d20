import { sql } from 'drizzle-orm';
import { Hono } from 'hono';
import { describe, expect, test } from 'vitest';
import { PASSWORD, withToken } from '../testing/client';
import { apiOn, startTestApi } from '../testing/test-api';
import { createApp } from './app';

/* Each middleware has its own test file. These tests check that the app connects them to the real routes. */

const api = await startTestApi();
const { anonymous, operator } = api;

describe('the log', () => {
  test('has the request ID, the user and the organization, and leaves out probes', async () => {
    const { user, orgPath } = await api.tenant();
    const { id } = await user.ok('GET', orgPath, undefined, { 'x-request-id': 'logged' });
    await anonymous.ok('GET', '/_readyz', undefined, { 'x-request-id': 'logged' });
    expect(api.logs.filter(({ requestId }) => requestId === 'logged')).toMatchObject([
      { userId: user.id, organizationId: id, status: 200, duration: expect.any(Number) },
    ]);
  });

  test('has the details of a failed query but no secrets, and the caller gets a plain 500', async () => {
    const { db } = api.services.database;
    await db.execute(sql`alter table organizations rename to hidden`);
    const { status, body } = await operator
      .send('POST', '/api/organizations', { name: 'secret-parameter' })
      .finally(() => db.execute(sql`alter table hidden rename to organizations`));
    expect([status, body.error.message]).toEqual([500, 'Something went wrong on the server.']);
    expect(api.logs).toContainEqual(
      expect.objectContaining({
        requestId: body.error.requestId,
        err: expect.objectContaining({ stack: expect.stringContaining('does not exist') }),
      }),
    );
    expect(api.report).toHaveBeenCalledOnce();
    const everything = JSON.stringify(api.logs);
    for (const secret of [PASSWORD, 'secret-parameter', operator.headers.cookie!.split('=')[1]!.slice(0, 20)])
      expect(everything).not.toContain(secret);
  });
});

test('the origin check applies to the domain routes and to signing in', async () => {
  const foreign = { origin: 'https://evil.example' };
  const credentials = { email: operator.email, password: PASSWORD };
  expect((await operator.send('POST', '/api/organizations', {}, foreign)).status).toBe(403);
  expect((await anonymous.send('POST', '/api/auth/sign-in/email', credentials, foreign)).status).toBe(403);
});

test('an API reply is compressed and is not cached', async () => {
  const { headers } = await api.fetch('/api/openapi.json', { headers: { 'accept-encoding': 'gzip' } });
  expect([headers.get('content-encoding'), headers.get('cache-control')]).toEqual(['gzip', 'no-store']);
});

test.each([
  ['POST', '/api/organizations', 'VALIDATION_ERROR', { name: 'a', displayName: 'nul\0' }],
  ['POST', '/api/organizations', 'PAYLOAD_TOO_LARGE', { name: 'a'.repeat(1_100_000) }],
  ['POST', '/api/auth/update-user', 'BAD_REQUEST', { image: 'nul\0' }],
  ['GET', '/api/organizations?limit=501', 'VALIDATION_ERROR', undefined],
  ['GET', '/api/organizations?cursor=nonsense', 'VALIDATION_ERROR', undefined],
  ['GET', '/api/unknown', 'NOT_FOUND', undefined],
])('a bad request to %s %s gets %s', async (method, path, code, body) => {
  expect((await operator.send(method, path, body)).body.error.code).toBe(code);
});

test.each([
  ['/api/unknown', 404],
  ['/api/v1/unknown', 404],
  ['//api/v1/servers', 404],
  ['/nic', 404],
  ['/nic/checkip', 404],
  ['//nic/update', 404],
  ['//v3/update', 404],
  ['/nickname', 200],
])('%s gets %i, because the portal’s HTML is not served under /api or /nic', async (path, status) => {
  const portal = new Hono().get('*', (c) => c.html('<!doctype html>'));
  const reply = await createApp(api.services, portal).request(`http://localhost${path}`, { headers: operator.headers });
  expect(reply.status).toBe(status);
});

test('metrics are off unless METRICS_TOKEN is set, require that token, and count by route pattern', async () => {
  expect((await anonymous.send('GET', '/_metrics')).status).toBe(404);
  const METRICS_TOKEN = 'a token for the metrics';
  const measured = await apiOn(api.services.database, { env: { METRICS_TOKEN } });
  const zone = await (await measured.tenant()).createZone();
  await zone.lines();
  expect((await zone.client.send('GET', '/_metrics')).status).toBe(401);
  const text = await withToken(measured.fetch, METRICS_TOKEN).ok('GET', '/_metrics');
  expect(text).toContain('portal_requests_total{method="GET",route="/api/zones/:zone/records",status="200"} 1');
  expect(text).toMatch(/portal_request_duration_seconds_count.* 1\n/);
  expect(text).toContain('portal_publishing_backlog_zones 1');
  expect(text).not.toContain(zone.name);
});

test('OpenAPI describes every route', async () => {
  const { paths } = await anonymous.ok('GET', '/api/openapi.json');
  const routes = api.app.routes.filter(
    ({ path, method }) => method !== 'ALL' && /^\/api\/(?!auth\/|openapi|v1\/)/.test(path),
  );
  const undescribed = routes.filter(
    ({ path, method }) => !paths[path.replace(/:(\w+)(\{.*?\})?/g, '{$1}')]?.[method.toLowerCase()]?.summary,
  );
  expect([routes.length > 20, undescribed]).toEqual([true, []]);
  expect(
    paths['/api/zones/{zone}/changes'].post.requestBody.content['application/json'].schema.properties.edits.type,
  ).toBe('array');
  expect(Object.keys(paths['/api/organizations'].post.responses)).toEqual(['201', 'default']);
});
