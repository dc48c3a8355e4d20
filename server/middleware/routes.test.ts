import { generateSpecs } from 'hono-openapi';
import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { middlewareApp } from '../testing/middleware-app';
import { handle, routes } from './routes';

const itemSchema = z.object({ name: z.string('Enter a name.'), tags: z._default(z.array(z.string()), []) });
const querySchema = z.object({ limit: z.coerce.number().check(z.lte(500)) });

const { app, client } = middlewareApp();
const ITEMS = { path: '/items', summary: 'Items' } as const;
const dryRun = {
  query: z.object({ dryRun: z.optional(z.stringbool()) }),
  dryRunReply: z.object({ count: z.number() }),
};
app.route(
  '/',
  routes(
    handle({ ...ITEMS, method: 'get', query: querySchema, reply: querySchema }, ({ query }) => query),
    handle(
      {
        ...ITEMS,
        ...dryRun,
        method: 'post',
        summary: 'Create an item',
        body: itemSchema,
        reply: itemSchema,
        status: 201,
      },
      ({ query, body }) => (query.dryRun ? { count: 1 } : body),
    ),
    handle({ ...ITEMS, method: 'delete' }, () => {}),
    handle({ ...ITEMS, method: 'put', path: '/items/:id', reply: z.string() }, ({ call }) => call.caller.id),
    handle({ method: 'post', path: '/file', summary: 'Convert a file', body: 'file', reply: 'file' }, ({ body, c }) =>
      c.text(`${body.length} bytes`),
    ),
  ),
);

const { paths } = await generateSpecs(app, { defaultValidationErrorResponse: false });

test('the route gets the parsed body or query, with defaults and without unknown fields', async () => {
  expect(await client.ok('POST', '/items', { name: 'a', unknown: 1 })).toEqual({ name: 'a', tags: [] });
  expect(await client.ok('GET', '/items?limit=5')).toEqual({ limit: 5 });
});

test.each([
  ['POST', '/items', 201],
  ['POST', '/items?dryRun=true', 200],
  ['DELETE', '/items', 204],
])('%s %s answers %i', async (method, path, status) => {
  expect((await client.send(method, path, { name: 'a' })).status).toBe(status);
});

test('a route that reads its call refuses an anonymous caller', async () => {
  expect((await client.send('PUT', '/items/1', {})).status).toBe(401);
});

test('a route that takes a file gets its bytes, and builds its own response', async () => {
  expect(await client.ok('POST', '/file', 'abc')).toBe('3 bytes');
});

test('the query is validated before the body', async () => {
  const { body } = await client.send('POST', '/items?dryRun=maybe', {});
  expect(body.error.details).toMatchObject([{ field: 'dryRun' }]);
});

test('each invalid field is listed by its path, with the schema’s message or zod’s English one', async () => {
  const { status, body } = await client.send('POST', '/items', { tags: ['a', 1] });
  expect([status, body.error.code]).toEqual([400, 'VALIDATION_ERROR']);
  expect(body.error.details).toEqual([
    { field: 'name', message: 'Enter a name.' },
    { field: 'tags.1', message: expect.stringContaining('expected string') },
  ]);
});

test('an invalid query is a validation error', async () => {
  const { body } = await client.send('GET', '/items?limit=501');
  expect(body.error).toMatchObject({ code: 'VALIDATION_ERROR', details: [{ field: 'limit' }] });
});

test.each([
  ['{"name":', { 'content-type': 'application/json' }, 'Malformed JSON'],
  ['name=a', {}, 'Content-Type: application/json'],
])('the body %s with the headers %j is a bad request', async (text, headers, message) => {
  const { body } = await client.send('POST', '/items', text, headers);
  expect(body.error).toMatchObject({ code: 'BAD_REQUEST', message: expect.stringContaining(message) });
});

test('OpenAPI has a route’s summary and the schemas of its body, its reply and its errors', () => {
  const jsonWith = (field: string) => ({
    content: { 'application/json': { schema: { properties: { [field]: expect.any(Object) } } } },
  });
  expect(paths['/items']?.post).toMatchObject({
    summary: 'Create an item',
    requestBody: jsonWith('name'),
    responses: { 201: jsonWith('name'), default: jsonWith('error') },
  });
});

test('OpenAPI has status 204 for a route without a reply', () => {
  expect(Object.keys(paths['/items']!.delete!.responses!)).toEqual(['204', 'default']);
});

test('OpenAPI describes a zone file as text/dns', () => {
  const file = { content: { 'text/dns': { schema: { format: 'binary' } } } };
  expect(paths['/file']?.post).toMatchObject({ requestBody: file, responses: { 200: file } });
});
