import { afterEach, expect, test, vi } from 'vitest';
import { createTeam, OLD, wwwOf } from '../../../testing/change-requests';
import type { TestZone } from '../../../testing/client';
import { finishRequestSteps } from '../../../testing/jobs';
import { startTestApi } from '../../../testing/test-api';

const api = await startTestApi();
const { user: owner, author, reviewer, path, createZone, zoneWithWww, propose, act, read } = await createTeam(api);
// The tests run the steps themselves.
await api.services.stop();
afterEach(() => void vi.useRealTimers());

async function pass(seconds: number) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + seconds * 1000 });
  await finishRequestSteps(api);
}

const freeZone = () => zoneWithWww({ requireReview: false });
const inTenMinutes = () => new Date(Date.now() + 600_000).toISOString();
const ask = ({ name }: TestZone, edit: object, more = {}) =>
  author.send('POST', path, { message: 'Please', zones: [{ name, edits: [edit], ...more }] });
const editWww = (zone: TestZone, edit: object) =>
  owner.ok('POST', `${zone.path}/changes`, { edits: [{ name: 'www', type: 'A', ...edit }] });

/** Leaves a request applied, with the TTL of `www` low for another 100 s and 600 after that. */
async function switchWithLowTtl(zone: TestZone) {
  const edits = [{ name: 'www', type: 'A', ttl: 600, remove: ['192.0.2.1'], add: ['192.0.2.2'] }];
  const timing = { applyAt: inTenMinutes(), lowerTtl: { to: 30, raiseAfter: 100 } };
  const request = await author.send('POST', path, {
    message: 'Please',
    zones: [{ name: zone.name, edits }],
    ...timing,
  });
  if (request.body.state === 'open') await act(reviewer, request, 'approve');
  await pass(300);
  await pass(301);
  expect(await wwwOf(zone)).toEqual(['30 192.0.2.2']);
  return request;
}

const wholeSet = (value: string) => ({ ttl: 300, values: [value], baseVersion: null });

test.each([
  ['edits of single values', (value: string) => ({ add: [value] }), {}],
  ['whole record sets that may merge', wholeSet, { merge: true }],
])('two requests that each add a TXT value both apply, as %s', async (_, editFor, more) => {
  const zone = await zoneWithWww();
  const requests = [];
  for (const value of ['a', 'b']) requests.push(await ask(zone, { name: '@', type: 'TXT', ...editFor(value) }, more));
  for (const request of requests) {
    expect((await act(reviewer, request, 'approve')).body.state).toBe('applied');
    await pass(1);
  }
  expect(await zone.lines('type=TXT')).toEqual(['@ TXT "a"', '@ TXT "b"']);
});

test('without `merge` the second one is conflicted, and updating it keeps the first one’s value', async () => {
  const zone = await zoneWithWww();
  const first = await ask(zone, { name: '@', type: 'TXT', ...wholeSet('a') });
  const second = await ask(zone, { name: '@', type: 'TXT', ...wholeSet('b') });
  await act(reviewer, first, 'approve');
  await pass(1);
  expect((await read(second)).state).toBe('conflicted');
  await author.ok('PATCH', `${path}/${second.body.id}`, {});
  await act(reviewer, second, 'approve');
  expect(await zone.lines('type=TXT')).toEqual(['@ TXT "a"', '@ TXT "b"']);
});

test('a new TTL merges with a new address, and two new addresses conflict', async () => {
  const zone = await zoneWithWww();
  const requests = [];
  for (const edit of [
    { add: ['192.0.2.2'], remove: ['192.0.2.1'] },
    { ttl: 60 },
    { add: ['192.0.2.3'], remove: ['192.0.2.1'] },
  ])
    requests.push(await ask(zone, { name: 'www', type: 'A', ...edit }));
  const states = [];
  for (const request of requests) states.push((await act(reviewer, request, 'approve')).body.state);
  expect([states, await wwwOf(zone)]).toEqual([['applied', 'applied', 'conflicted'], ['60 192.0.2.2']]);
});

test('a colleague’s comment does not stop an automatic revert, and stays', async () => {
  const zone = await freeZone();
  const request = await propose([zone], { confirmWithin: 300 });
  await editWww(zone, { comment: 'Watching' });
  await pass(301);
  expect([await read(request), await zone.find('www', 'A')]).toMatchObject([
    { state: 'reverted' },
    { values: ['192.0.2.1'], comment: 'Watching' },
  ]);
});

test.each([
  [{ comment: 'Watching' }, { ttl: 600, comment: 'Watching' }, 'raised'],
  [{ add: ['192.0.2.3'] }, { ttl: 600, values: ['192.0.2.2', '192.0.2.3'] }, 'raised'],
  [{ ttl: 45 }, { ttl: 45 }, 'notRaised'],
])('after a colleague’s edit %j, raising the TTL leaves %j and says %s', async (edit, set, kind) => {
  const zone = await freeZone();
  const request = await switchWithLowTtl(zone);
  await editWww(zone, edit);
  await pass(101);
  expect([await zone.find('www', 'A'), (await read(request)).entries.at(-1)]).toMatchObject([set, { kind }]);
});

test.each([false, true])('raising the TTL does not conflict with a waiting revert (updated: %s)', async (isUpdated) => {
  const zone = await zoneWithWww();
  const request = await switchWithLowTtl(zone);
  const revert = { ...request, body: { id: (await act(author, request, 'revert')).body.revertedBy } };
  if (isUpdated) await author.ok('PATCH', `${path}/${revert.body.id}`, { message: 'Take it back' });
  await pass(101);
  expect([await wwwOf(zone), (await read(revert)).state]).toEqual([['600 192.0.2.2'], 'open']);
  await act(reviewer, revert, 'approve');
  expect([await wwwOf(zone), (await read(request)).state]).toEqual([[OLD], 'reverted']);
});

test('a revert that is updated still shows no PTR record that it will not make', async () => {
  const [zone] = [await zoneWithWww(), await createZone('192.0.2.0/24')];
  await owner.ok('PATCH', zone.path, { autoPtr: true });
  const request = await ask(zone, { name: 'www', type: 'A', remove: ['192.0.2.1'] });
  await act(reviewer, request, 'approve');
  const { revertedBy } = (await act(author, request, 'revert')).body;
  const updated = await author.ok('PATCH', `${path}/${revertedBy}`, { message: 'Take it back' });
  expect(updated.zones).toMatchObject([{ name: zone.name }]);
});
