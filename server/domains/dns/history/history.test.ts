import { sql } from 'drizzle-orm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { zones } from '../../../db/tables/zones';
import { addMember, onZone, policyFor, type TestZone } from '../../../testing/client';
import { startTestApi } from '../../../testing/test-api';
import { purgeDeletedZones } from '../zones/recovery';

const api = await startTestApi();
const tenant = await api.tenant();
const { user, createZone, orgPath } = tenant;
const revert = (zone: TestZone, number: number, query = '') =>
  user.send('POST', `${zone.path}/changes/${number}/revert${query}`, {});

test('history is listed newest first, can be filtered by name, and paginates a large diff', async () => {
  const zone = await createZone();
  await zone.import('$GENERATE 1-250 h$ A 192.0.2.1');
  await user.ok('POST', `${zone.path}/changes`, {
    edits: [{ name: 'www', type: 'TXT', ttl: 1, values: ['x'], baseVersion: null }],
    message: 'Why',
  });
  expect(await user.all(`${zone.path}/changes`, 2)).toMatchObject([
    { number: 3, message: 'Why', author: { id: user.id } },
    { summary: { added: 250 } },
    { number: 1 },
  ]);
  expect(await user.all(`${zone.path}/changes?name=H7.${zone.name}`)).toMatchObject([{ number: 2 }]);

  const first = await user.ok('GET', `${zone.path}/changes/2?limit=200`);
  const rest = await user.ok('GET', `${zone.path}/changes/2?limit=200&cursor=${first.nextCursor}`);
  expect([first.diff.length, rest.diff.length, rest.nextCursor]).toEqual([200, 50, null]);
  expect(first.diff[0]).toEqual({
    name: 'h1',
    type: 'A',
    before: null,
    after: { ttl: 3600, values: ['192.0.2.1'], comment: '' },
  });
  for (const number of ['4', 'x', '99999999999'])
    expect((await user.send('GET', `${zone.path}/changes/${number}`)).status).toBe(404);
});

test('a revert is a new change, and fails naming the record sets that were modified later', async () => {
  const zone = await createZone();
  for (const [name, value] of [
    ['www', 'one'],
    ['www', 'two'],
    ['other', 'stays'],
  ])
    await zone.put(name!, 'TXT', value!);
  expect(await revert(zone, 2)).toMatchObject({
    status: 409,
    body: { error: { message: expect.stringContaining('www TXT'), details: [{ field: 'www TXT' }] } },
  });
  expect((await revert(zone, 3, '?dryRun=true')).body).toMatchObject({
    number: null,
    diff: [{ after: { values: ['"one"'] } }],
  });
  expect([
    (await revert(zone, 3)).body.number,
    (await revert(zone, 2)).body.number,
    (await revert(zone, 1)).status,
  ]).toEqual([5, 6, 400]);
  expect(await zone.lines()).toEqual(['other TXT "stays"']);
});

test('a revert is validated like any other change, and never lowers the serial', async () => {
  const zone = await createZone();
  await zone.put('www', 'A', '192.0.2.1');
  await zone.put('www', 'A');
  await zone.put('@', 'SOA', 'a.example. b.example. 1 1 1 1 1');
  await zone.put('www', 'CNAME', 'example.net');
  expect((await revert(zone, 3)).body.error.message).toMatch(/CNAME/);
  const { serial } = await user.ok('GET', zone.path);
  await revert(zone, 4);
  expect((await zone.find('@', 'SOA'))!.values[0]).toMatch(new RegExp(`^ns1.* ${serial + 1} 10800`));
});

test('a restore is refused once the zone has changed since its preview', async () => {
  const zone = await createZone();
  const { revision } = await user.ok('POST', `${zone.path}/restore?dryRun=true`, { number: 1 });
  await zone.put('new', 'TXT', 'x');
  expect((await user.send('POST', `${zone.path}/restore`, { number: 1, revision })).status).toBe(409);
});

test('after any series of changes, restoring to change N gives the zone at N', async () => {
  const edit = fc.record({
    name: fc.constantFrom('a', 'b', '@'),
    kind: fc.constantFrom(
      ['A', '192.0.2.1'],
      ['A', '192.0.2.1', '192.0.2.2'],
      ['A'],
      ['CNAME', 'x.example.'],
      ['CNAME'],
      ['NS', 'ns.example.'],
      ['TXT', 'x'],
    ),
    ttl: fc.nat(2),
    comment: fc.constantFrom('', 'note'),
  });
  const step = fc.oneof({ weight: 4, arbitrary: fc.array(edit, { minLength: 1, maxLength: 3 }) }, fc.nat());

  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 10 }), async (steps) => {
      const zone = await createZone();
      const read = () => user.all(`${zone.path}/records`);
      const state = async () =>
        (await read())
          .filter(({ type }) => type !== 'SOA')
          .map(({ name, type, ttl, values, comment }) => ({ name, type, ttl, values, comment }));
      const states = [await state()];

      async function restore(index: number) {
        const { number } = await user.ok('POST', `${zone.path}/restore`, { number: index + 1 });
        expect(await state()).toEqual(states[index]);
        if (number) states.push(states[index]!);
      }
      for (const each of steps) {
        if (typeof each === 'number') {
          await restore(each % states.length);
          continue;
        }
        const sets = await read();
        const versionOf = (name: string, type?: string) =>
          sets.find((set) => set.name === name && set.type === type)?.version ?? null;
        const { body } = await zone.edit(
          ...each.map(({ kind: [type, ...values], ...rest }) => ({
            ...rest,
            type,
            values,
            baseVersion: versionOf(rest.name, type),
          })),
        );
        if (body.number) states.push(await state());
      }
      for (const index of [...states.keys()].toReversed()) await restore(index);
    }),
    { numRuns: 12 },
  );
});

test('a deleted zone can be restored with its records and history for 30 days, if its name is free', async () => {
  const [zone, member] = [await createZone(), await addMember(tenant)];
  await zone.put('www', 'A', '192.0.2.1');
  await user.ok('POST', `${orgPath}/policies`, policyFor(tenant, member, 'viewer', onZone(zone)));
  await user.ok('DELETE', zone.path);
  const deleted = `${orgPath}/projects/production/deleted-zones`;
  const [{ id }] = await user.all(deleted);
  const restoreDeletedZone = async () => (await user.send('POST', `${deleted}/${id}/restore`, {})).status;

  await createZone(zone.name);
  expect(await restoreDeletedZone()).toBe(409);
  await user.ok('DELETE', zone.path);
  expect([await restoreDeletedZone(), await restoreDeletedZone()]).toEqual([200, 404]);
  expect([
    await zone.lines(),
    (await user.all(`${zone.path}/changes`)).length,
    (await member.send('GET', zone.path)).status,
  ]).toEqual([['www A 192.0.2.1'], 2, 404]);

  await user.ok('DELETE', zone.path);
  const { db } = api.services.database;
  const before = await db.$count(zones);
  const purgeAfter = async (time: string) => {
    await db.update(zones).set({ deletedAt: sql`${zones.deletedAt} - ${time}::interval` });
    await purgeDeletedZones(db);
  };
  await purgeAfter('719 hours');
  expect(await db.$count(zones)).toBe(before);
  await purgeAfter('1 hour 1 second');
  expect(await db.$count(zones)).toBe(before - 2);
});

test('a dry run returns the findings that the change would add, and findings do not block it', async () => {
  const zone = await createZone();
  await zone.import('old CNAME gone\nweb A 192.0.2.1\nwww CNAME web');
  const edits = [{ name: 'web', type: 'A', values: [], baseVersion: (await zone.find('web', 'A'))!.version }];
  expect((await user.ok('POST', `${zone.path}/changes?dryRun=true`, { edits })).findings).toMatchObject([
    { rule: 'dangling-target', name: 'www' },
  ]);
  await user.ok('POST', `${zone.path}/changes`, { edits });
  expect(await user.all(`${zone.path}/findings`, 1)).toMatchObject([{ name: 'old' }, { name: 'www' }]);
});

test('a dryRun in the body is refused, not applied', async () => {
  const zone = await createZone();
  await zone.put('kept', 'TXT', 'x');
  const edits = [{ name: 'a', type: 'TXT', ttl: 1, values: ['x'], baseVersion: null }];
  for (const [path, body] of [
    ['restore', { number: 1 }],
    ['changes/2/revert', {}],
    ['changes', { edits }],
  ] as const) {
    expect((await user.send('POST', `${zone.path}/${path}`, { ...body, dryRun: true })).status).toBe(400);
  }
});

test('each change in the list names its first few record sets', async () => {
  const zone = await (await api.tenant()).createZone();
  await zone.import('$GENERATE 1-5 h$ A 192.0.2.1');
  await zone.put('www', 'TXT', 'x');
  expect((await zone.client.all(`${zone.path}/changes`)).map(({ firstSets }) => firstSets)).toEqual([
    ['www TXT'],
    ['h1 A', 'h2 A', 'h3 A'],
    ['@ NS', '@ SOA'],
  ]);
});

test('history is searched by the names and types that it shows', async () => {
  const zone = await tenant.createZone();
  await zone.put('@', 'MX', '1 mx.example.');
  await zone.put('later', 'A', '192.0.2.1');
  await zone.put('bücher', 'TXT', 'x');
  const numbers = async (query: string) =>
    (await user.all(`${zone.path}/changes?${query}`)).map(({ number }) => number);
  const queries = ['search=MX', 'search=later', 'search=later+A', 'search=b%C3%BCcher', 'namePart=ate', 'name=ate'];
  expect(await Promise.all(queries.map(numbers))).toEqual([[2], [3], [3], [4], [3], []]);
  expect((await user.ok('GET', `${zone.path}/changes/3?namePart=ate`)).diff).toMatchObject([{ name: 'later' }]);
});
