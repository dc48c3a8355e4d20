import { afterEach, expect, test, vi } from 'vitest';
import { createTeam, NEW, OLD, wwwOf } from '../../../testing/change-requests';
import { addMember } from '../../../testing/client';
import { finishRequestSteps } from '../../../testing/jobs';
import { startTestApi } from '../../../testing/test-api';

const api = await startTestApi();
const team = await createTeam(api);
const { user: owner, author, reviewer, orgPath, path, zoneWithWww, propose, act, read } = team;
// The tests run the steps themselves.
await api.services.stop();
afterEach(() => void vi.useRealTimers());

const inSeconds = (seconds: number) => new Date(Date.now() + seconds * 1000).toISOString();

/** Moves the clock on, and runs the steps as two copies of the API would. */
async function pass(seconds: number) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + seconds * 1000 });
  await finishRequestSteps(api);
}

const freeZone = () => zoneWithWww({ requireReview: false });

test('a scheduled request applies at its time, once', async () => {
  const zone = await zoneWithWww();
  const request = await propose([zone], { applyAt: inSeconds(600) });
  expect((await act(reviewer, request, 'approve')).body.state).toBe('scheduled');
  await pass(500);
  expect(await wwwOf(zone)).toEqual([OLD]);
  await pass(101);
  await pass(1);
  expect([(await read(request)).state, await wwwOf(zone), (await owner.ok('GET', zone.path)).lastChange]).toEqual([
    'applied',
    [NEW],
    3,
  ]);
});

test('one that is very late asks first', async () => {
  const zone = await freeZone();
  const request = await propose([zone], { applyAt: inSeconds(60) });
  expect((await act(author, request, 'apply')).status).toBe(409);
  await pass(3600);
  expect([await read(request), await wwwOf(zone)]).toMatchObject([{ state: 'scheduled', isLate: true }, [OLD]]);
  expect([(await act(author, request, 'apply')).body.state, await wwwOf(zone)]).toEqual(['applied', [NEW]]);
});

test('it waits for review again if its approver has lost the right, or the zone has begun to require review', async () => {
  const [reviewed, free, leaver] = [await zoneWithWww(), await freeZone(), await addMember(team, 'editor')];
  const requests = [
    await propose([reviewed], { applyAt: inSeconds(600) }),
    await propose([free], { applyAt: inSeconds(600) }),
  ];
  await act(leaver, requests[0]!, 'approve');
  await owner.ok('DELETE', `${orgPath}/members/${leaver.id}`);
  await owner.ok('PATCH', free.path, { requireReview: true });
  await pass(601);
  for (const request of requests) expect((await read(request)).state).toBe('open');
  expect(await wwwOf(reviewed, free)).toEqual([OLD, OLD]);
});

test('a waiting request becomes conflicted when one of its record sets changes, and not when another does', async () => {
  const zone = await freeZone();
  const request = await propose([zone], { applyAt: inSeconds(600) });
  await zone.put('other', 'A', '192.0.2.9');
  await pass(1);
  expect((await read(request)).state).toBe('scheduled');
  await zone.put('www', 'A', '192.0.2.9');
  await pass(1);
  expect((await read(request)).state).toBe('conflicted');
});

test('TTLs are lowered early enough, stay low through the switch, and are raised afterwards', async () => {
  const zone = await zoneWithWww();
  const lowerTtl = { to: 30, raiseAfter: 1000 };
  expect((await propose([zone], { applyAt: inSeconds(200), lowerTtl })).body.error.details[0].field).toBe('applyAt');
  const request = await propose([zone], { applyAt: inSeconds(1000), lowerTtl });
  await act(reviewer, request, 'approve');
  const seen = [];
  for (const seconds of [600, 50, 351, 900, 101]) {
    await pass(seconds);
    seen.push(...(await wwwOf(zone)));
  }
  expect(seen).toEqual([OLD, '30 192.0.2.1', '30 192.0.2.2', '30 192.0.2.2', NEW]);
  const { timeline, zones } = await read(request);
  expect(timeline).toMatchObject(['lower', 'apply', 'raise'].map((step) => ({ step, doneAt: expect.any(String) })));
  expect(zones[0].change).toBe(4);
});

test.each(['withdraw', 'update'])('lowered TTLs are put back on %s', async (action) => {
  const zone = await freeZone();
  const request = await propose([zone], { applyAt: inSeconds(1000), lowerTtl: { to: 30 } });
  await pass(700);
  expect(await wwwOf(zone)).toEqual(['30 192.0.2.1']);
  await (action === 'withdraw'
    ? act(author, request, action)
    : author.ok('PATCH', `${path}/${request.body.id}`, { applyAt: inSeconds(5000) }));
  expect(await wwwOf(zone)).toEqual([OLD]);
});

test('a change reverts by itself unless it is confirmed, and never over a later edit', async () => {
  const [confirmed, forgotten, edited, beside] = [
    await freeZone(),
    await zoneWithWww(),
    await freeZone(),
    await freeZone(),
  ];
  const requests = [];
  for (const zones of [[confirmed], [forgotten], [edited, beside]])
    requests.push(await propose(zones, { confirmWithin: 300 }));
  await act(reviewer, requests[1]!, 'approve');
  expect((await act(await addMember(team, 'viewer'), requests[0]!, 'confirm')).status).toBe(403);
  await act(reviewer, requests[0]!, 'confirm');
  await edited.put('www', 'A', '192.0.2.9');
  await pass(301);
  expect(await wwwOf(confirmed, forgotten, edited, beside)).toEqual([NEW, OLD, '300 192.0.2.9', NEW]);
  expect(await Promise.all(requests.map((request) => read(request)))).toMatchObject([
    { state: 'applied', problem: null },
    { state: 'reverted' },
    { state: 'applied', confirmBy: null, problem: expect.stringContaining('could not be reverted') },
  ]);
  expect((await act(author, requests[1]!, 'confirm')).status).toBe(409);
});
