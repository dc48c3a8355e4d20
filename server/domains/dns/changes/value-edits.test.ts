import { expect, test } from 'vitest';
import { startTestApi } from '../../../testing/test-api';

const api = await startTestApi();
const { user, createZone } = await api.tenant();

async function setUp() {
  const zone = await createZone();
  await zone.edit({ name: '@', type: 'TXT', ttl: 600, comment: 'Proofs', values: ['a', 'b'] });
  const send = (edit: object) =>
    user.send('POST', `${zone.path}/changes`, { edits: [{ name: '@', type: 'TXT', ...edit }] });
  return { zone, send };
}

test.each([
  [{ add: ['c'] }, { values: ['"a"', '"b"', '"c"'] }],
  [{ remove: ['a'] }, { values: ['"b"'] }],
  [{ add: ['c'], remove: ['"a"'] }, { values: ['"b"', '"c"'] }],
  [{ ttl: 60 }, { ttl: 60 }],
  [{ comment: '' }, { comment: '' }],
])('%j changes only what it names', async (edit, changed) => {
  const { zone, send } = await setUp();
  expect((await send(edit)).status).toBe(200);
  expect(await zone.find('@', 'TXT')).toMatchObject({
    ttl: 600,
    comment: 'Proofs',
    values: ['"a"', '"b"'],
    ...changed,
  });
});

test('the first value creates a record set, removing the last one deletes it, and a repeat changes nothing', async () => {
  const { zone, send } = await setUp();
  const seen = [];
  for (const edit of [{ add: ['x'] }, { add: ['x'] }, { remove: ['x'] }, { remove: ['x'] }])
    seen.push([(await send({ name: 'new', ...edit })).body.number, await zone.lines('name=new')]);
  expect(seen).toEqual([
    [3, ['new TXT "x"']],
    [null, ['new TXT "x"']],
    [4, []],
    [null, []],
  ]);
});

test('values that are added at the same time are all kept', async () => {
  const { zone, send } = await setUp();
  await Promise.all(['c', 'd', 'e'].map((value) => send({ add: [value] })));
  expect((await zone.find('@', 'TXT'))?.values.toSorted()).toEqual(['"a"', '"b"', '"c"', '"d"', '"e"']);
});

test.each([
  [{ add: ['c'], note: 'For a vendor' }, 400, 'note'],
  [{ add: ['c'], expiresAt: '2999-01-01T00:00:00Z' }, 400, 'expiresAt'],
  [{ add: ['c'], values: ['c'] }, 400, 'values'],
  [{ add: [] }, 400, 'values'],
  [{ add: ['a'], remove: ['a'] }, 400, 'remove'],
  [{ type: 'A', add: ['no address'] }, 400, 'add.0'],
  [{ name: 'www', type: 'CNAME', add: ['a.example.', 'b.example.'] }, 400, 'add'],
  [{ add: ['c'], remove: ['gone'] }, 409, 'remove'],
  [{ name: 'missing', ttl: 60 }, 409, 'name'],
  [{ add: ['c'], baseVersion: null }, 409, 'baseVersion'],
])('%j is refused with %i at %s', async (edit, status, field) => {
  const { zone, send } = await setUp();
  expect(await send(edit)).toMatchObject({ status, body: { error: { details: [{ field: `edits.0.${field}` }] } } });
  expect(await zone.lines()).toEqual(['@ TXT "a"', '@ TXT "b"']);
});
