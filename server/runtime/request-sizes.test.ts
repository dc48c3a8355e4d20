import { range } from 'es-toolkit';
import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { newRequestSchema } from '../contract/change-requests';
import { MOST_ITEMS } from '../contract/lists';
import * as compatibleSchemas from '../domains/protocols/compatible-api/schemas';
import { JSON_LIMITS } from '../middleware/json-size';
import { startTestApi } from '../testing/test-api';

const api = await startTestApi();
const { user, orgPath, createZone } = await api.tenant();
const zone = await createZone();

/** Each list and record in a schema, with the way to it. It follows whatever a schema's definition refers to. */
function listsIn(node, path: string): [string, z.ZodMiniType][] {
  if (node instanceof z.core.$ZodType) {
    const { checks: _checks, ...def } = node._zod.def;
    const own = ['array', 'record', 'map', 'set'].includes(def.type) ? [[path, node]] : [];
    return [...own, ...listsIn(def, path)];
  }
  return node && typeof node === 'object'
    ? Object.entries(node).flatMap(([key, child]) => listsIn(child, key === 'shape' ? path : `${path}.${key}`))
    : [];
}

const routes = Object.values(import.meta.glob('../contract/routes/*.ts', { eager: true })).flatMap(Object.entries);
const lists = new Map(
  [
    ...routes.flatMap(([name, { query, body }]) => listsIn({ query, body }, name)),
    ...listsIn({ ...compatibleSchemas }, 'compatible'),
  ].map(([path, list]) => [list, path]),
);

const withFields = (count: number) => Object.fromEntries(range(count).map((key) => [key, null]));

test('the search for lists reaches nested ones', () => {
  const paths = [...lists.values()].join('\n');
  for (const field of ['remove', 'added', 'variables', 'permissions', 'comments']) expect(paths).toContain(field);
});

test.each([...lists].map(([list, path]) => [path, list]))('the length of %s is checked before its items', (_, list) => {
  const items = list._zod.def.type === 'array' ? Array(50_001) : withFields(MOST_ITEMS + 1);
  expect(list.safeParse(items).error.issues).toMatchObject([{ path: [], message: expect.stringMatching(/at most/) }]);
});

const edit = (more = {}) => ({ name: 'a', type: 'TXT', ttl: 300, values: ['x'], baseVersion: null, ...more });
const requestOf = (...parts) => ({ message: 'm', zones: parts.map((edits) => ({ name: zone.name, edits })) });
const propose = (body) =>
  user.send('POST', `${orgPath}/change-requests?dryRun=true`, body, { 'content-type': 'application/json' });

test.each([
  ['two million empty edits', () => requestOf(Array(2_000_000).fill({})), '300,000 objects and lists'],
  ['too many values', () => requestOf([edit({ values: Array(JSON_LIMITS.items).fill(1) })]), '1,000,000 values'],
  ['too many fields', () => withFields(JSON_LIMITS.fields + 1), '10,000 fields'],
  ['deep nesting', () => '['.repeat(101), '100 levels'],
  ['too many edits in all', () => requestOf(Array(5001).fill({}), Array(5000).fill({})), '10,000 edits in 2,000 zones'],
])('a change request with %s is refused as a whole', async (_, body, message) => {
  const { status, body: reply } = await propose(body());
  expect([status, reply.error.message]).toEqual([400, expect.stringContaining(message)]);
});

test('brackets and escaped quotes inside a text do not count', async () => {
  expect((await propose({ ...requestOf([edit()]), message: `\\"${'['.repeat(200)}\\` })).status).toBe(200);
});

test.each([
  ['objects', {}],
  ['not addresses', 'x'],
])('10,000 edits whose values are %s get the first 100 problems', async (_, value) => {
  const { status, body } = await propose(
    requestOf(Array(10_000).fill(edit({ type: 'A', values: Array(25).fill(value) }))),
  );
  expect([status, body.error.details.length]).toEqual([400, 100]);
  expect(body.error.details[0].field).toBe('zones.0.edits.0.values.0');
  expect(JSON.stringify(body)).not.toContain('not checked');
});

test('problems in nested lists do not multiply, and do not count against the next request', () => {
  const { error } = newRequestSchema.safeParse(requestOf(Array(1000).fill(edit({ values: Array(1000).fill(1) }))));
  expect(error.issues.length).toBeLessThan(2100);
  expect(newRequestSchema.safeParse(requestOf([edit()])).success).toBe(true);
});

test('a reply does not repeat a huge field name', async () => {
  const { status, body } = await propose({ ...requestOf([edit()]), ['x'.repeat(1_000_000)]: 1 });
  expect([status, JSON.stringify(body).length < 10_000]).toEqual([400, true]);
});

test('an unknown field of an edit is refused', async () => {
  const misspelt = edit({ coment: 'lost' });
  for (const { body } of [await zone.edit(misspelt), await propose(requestOf([misspelt]))])
    expect(body.error.details).toEqual([
      { field: expect.stringMatching(/edits\.0$/), message: 'An edit has no field “coment”.' },
    ]);
});

test('a record set can be sent back as any route returned it', async () => {
  await zone.put('back', 'A', '192.0.2.1');
  const paths = [`${zone.path}/records?name=back`, '/api/search/records?search=back', `${orgPath}/records?name=back`];
  for (const [ttl, path] of paths.entries()) {
    const [set] = await user.all(path);
    const occasional = { readOnly: false, refusal: 'No.', alias: { addresses: [] } };
    expect((await zone.edit({ ...set, ...occasional, ttl, baseVersion: set.version })).status).toBe(200);
  }
  expect(await zone.find('back', 'A')).toMatchObject({ ttl: 2 });
});
