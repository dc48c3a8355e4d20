import { afterEach, expect, test, vi } from 'vitest';
import { createTeam, NEW, OLD, wwwOf } from '../../../testing/change-requests';
import { finishRequestSteps } from '../../../testing/jobs';
import { startTestApi } from '../../../testing/test-api';

const api = await startTestApi();
const team = await createTeam(api);
const { user: owner, author, reviewer, orgPath, path, zoneWithWww, propose, act, read } = team;
await api.services.stop();
afterEach(() => void vi.useRealTimers());

const inSeconds = (seconds: number) => new Date(Date.now() + seconds * 1000).toISOString();
const freeZone = () => zoneWithWww({ requireReview: false });
const overviewOf = async (user) => (await user.ok('GET', `${orgPath}/overview`)).requests.items;
const revertOf = async (request) => ({ body: { id: (await act(author, request, 'revert')).body.revertedBy } });

async function pass(seconds: number) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + seconds * 1000 });
  await finishRequestSteps(api);
}

test('an automatic revert that failed stays on the overview until someone confirms the change', async () => {
  const zone = await freeZone();
  const request = await propose([zone], { confirmWithin: 60 });
  await zone.put('www', 'A', '192.0.2.9');
  await pass(61);
  expect(await overviewOf(reviewer)).toMatchObject([{ id: request.body.id, attention: 'notReverted' }]);
  expect((await act(reviewer, request, 'confirm')).body).toMatchObject({ attention: null, problem: null });
  expect(await overviewOf(reviewer)).toEqual([]);
});

test('the request that waits for me comes before conflicted ones, and an approval that meets a conflict keeps its comment', async () => {
  const [quiet, busy] = [await zoneWithWww(), await freeZone()];
  const waiting = await propose([quiet]);
  await owner.ok('PATCH', busy.path, { requireReview: true });
  const others = [];
  for (let count = 0; count < 7; count++) others.push(await propose([busy]));
  await owner.ok('PATCH', busy.path, { requireReview: false });
  await busy.put('www', 'A', '192.0.2.9');
  const { body } = await reviewer.send('POST', `${path}/${others[0].body.id}/approve`, { comment: 'Looks right.' });
  expect([body.state, body.entries.at(-1).comment]).toEqual(['conflicted', 'Looks right.']);
  await pass(1);
  expect((await overviewOf(reviewer))[0]).toMatchObject({ id: waiting.body.id, attention: 'review' });
});

test('a rejected request is on its author’s overview, and can be corrected', async () => {
  const request = await propose([await zoneWithWww()]);
  await act(reviewer, request, 'reject');
  expect((await overviewOf(author))[0]).toMatchObject({ id: request.body.id, attention: 'rejected' });
  const corrected = await author.ok('PATCH', `${path}/${request.body.id}`, { message: 'Second try' });
  expect([corrected.state, (await act(reviewer, request, 'approve')).body.state]).toEqual(['open', 'applied']);
});

test('a revert by hand does not say that nobody confirmed', async () => {
  const zone = await freeZone();
  await act(author, await propose([zone], { confirmWithin: 600 }), 'revert');
  expect((await owner.ok('GET', `${zone.path}/changes`)).items[0].message).toMatch(
    /^Reverted, before it was confirmed/,
  );
});

test('the requests in a deleted zone become conflicted', async () => {
  const zone = await freeZone();
  const applyAt = inSeconds(6000);
  const operation = { kind: 'setSigning', zone: zone.name, enabled: true };
  const requests = [
    await propose([zone], { applyAt }),
    await owner.send('POST', path, { message: 'Sign', operation, applyAt }),
  ];
  await owner.ok('DELETE', zone.path);
  await pass(1);
  for (const request of requests)
    expect(await read(request)).toMatchObject({ state: 'conflicted', problem: `The zone ${zone.name} was deleted.` });
});

test('reverting a revert puts the original in effect again, and so on', async () => {
  const zone = await freeZone();
  const first = await propose([zone]);
  const second = await revertOf(first);
  const third = await revertOf(second);
  const states = () => Promise.all([first, second, third].map(async (request) => (await read(request)).state));
  expect([await states(), await wwwOf(zone)]).toEqual([['applied', 'reverted', 'applied'], [NEW]]);
  await revertOf(third);
  expect([await states(), await wwwOf(zone)]).toEqual([['reverted', 'applied', 'reverted'], [OLD]]);
});

test('a request has one waiting revert at a time', async () => {
  const request = await propose([await zoneWithWww()]);
  await act(reviewer, request, 'approve');
  const revert = await revertOf(request);
  expect((await act(author, request, 'revert')).status).toBe(409);
  expect((await read(request)).actions).toEqual([
    { action: 'revert', refusal: expect.stringContaining('already waiting') },
  ]);
  await act(author, revert, 'withdraw');
  expect((await act(author, request, 'revert')).status).toBe(200);
});

test('once review is turned off, the author can apply an open request', async () => {
  const zone = await zoneWithWww();
  const request = await propose([zone]);
  expect((await act(author, request, 'apply')).status).toBe(409);
  await owner.ok('PATCH', zone.path, { requireReview: false });
  expect((await read(request)).attention).toBe('ready');
  expect([(await act(author, request, 'apply')).body.state, await wwwOf(zone)]).toEqual(['applied', [NEW]]);
});

test('a row knows of its waiting request and its lowered TTL, which a new message leaves alone', async () => {
  const zone = await freeZone();
  const request = await propose([zone], { applyAt: inSeconds(1000), lowerTtl: { to: 30 } });
  const pending = async () => (await owner.ok('GET', `${zone.path}/pending-edits`)).items;
  expect(await pending()).toMatchObject([
    { name: 'www', requestId: request.body.id, isWaiting: true, hasLowTtl: false },
  ]);
  await pass(700);
  const patch = { message: 'Corrected', confirmWithin: null, lowerTtl: { to: 30, raiseAfter: 3600 } };
  expect(await author.ok('PATCH', `${path}/${request.body.id}`, patch)).toMatchObject({
    message: 'Corrected',
    state: 'scheduled',
  });
  expect(await wwwOf(zone)).toEqual(['30 192.0.2.1']);
  await pass(301);
  expect(await pending()).toMatchObject([{ isWaiting: false, hasLowTtl: true }]);
  await pass(3601);
  expect(await pending()).toEqual([]);
});
