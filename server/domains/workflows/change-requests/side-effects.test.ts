import { afterEach, expect, test, vi } from 'vitest';
import { createTeam } from '../../../testing/change-requests';
import { addMember, onZone, policyFor, type TestZone } from '../../../testing/client';
import { finishRequestSteps } from '../../../testing/jobs';
import { startTestApi } from '../../../testing/test-api';

const api = await startTestApi();
const team = await createTeam(api);
const { user: owner, author, reviewer, orgPath, path, createZone, zoneWithWww, propose, act, read } = team;
// The tests run the steps themselves.
await api.services.stop();
afterEach(() => void vi.useRealTimers());

const inTenMinutes = () => new Date(Date.now() + 600_000).toISOString();

async function passTenMinutes() {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 601_000 });
  await finishRequestSteps(api);
}

const ask = (body: object, as = author) => as.send('POST', path, { message: 'Please', ...body });

async function partFor(zone: TestZone, name: string, type: string, ...values: string[]) {
  const baseVersion = (await zone.find(name, type))?.version ?? null;
  return { name: zone.name, edits: [{ name, type, ttl: 300, values, baseVersion }] };
}

let blocks = 0;

/** A zone that needs no review, and a reverse zone that does. */
async function withReverseZone({ autoPtr = true } = {}) {
  const net = `10.${++blocks}.0`;
  const [zone, reverse] = [await createZone(), await createZone(`${net}.0/24`)];
  await owner.ok('PATCH', zone.path, { autoPtr });
  await owner.ok('PATCH', reverse.path, { requireReview: true });
  return { zone, reverse, address: `${net}.1` };
}

test.each(['its author', 'the portal'])('a revert by %s writes no PTR record that nobody reviewed', async (who) => {
  const { zone, reverse, address } = await withReverseZone();
  await zone.put('www', 'A', address);
  const request = await ask({ zones: [await partFor(zone, 'www', 'A')], confirmWithin: 600 });
  await (who === 'the portal' ? passTenMinutes() : act(author, request, 'revert'));
  expect([await zone.lines(), await reverse.lines()]).toEqual([[`www A ${address}`], []]);
});

test('a revert takes back the PTR record that was reviewed', async () => {
  const { zone, reverse, address } = await withReverseZone();
  await act(reviewer, await ask({ zones: [await partFor(zone, 'www', 'A', address)], confirmWithin: 600 }), 'approve');
  expect(await reverse.lines()).toHaveLength(1);
  await passTenMinutes();
  expect([await zone.lines(), await reverse.lines()]).toEqual([[], []]);
});

test('a revert changes no delegation that nobody reviewed', async () => {
  const parent = await createZone();
  const subzone = await createZone(`dev.${parent.name}`);
  await subzone.put('@', 'NS', 'unreviewed.example.');
  await parent.put('dev', 'NS', 'reviewed.example.');
  await owner.ok('PATCH', parent.path, { requireReview: true });
  const request = await ask({ zones: [await partFor(subzone, '@', 'NS', 'reviewed.example.')], confirmWithin: 600 });
  await passTenMinutes();
  expect([await parent.lines(), (await subzone.find('@', 'NS'))?.values, (await read(request)).problem]).toEqual([
    ['dev NS reviewed.example.'],
    ['reviewed.example.'],
    expect.stringContaining('could not be reverted'),
  ]);
});

test('an approval does not cover a PTR record that the request did not show', async () => {
  const { zone, reverse, address } = await withReverseZone({ autoPtr: false });
  const request = await ask({
    zones: [await partFor(zone, 'www', 'A', address), await partFor(reverse, 'note', 'TXT', 'x')],
  });
  await author.ok('PATCH', zone.path, { autoPtr: true });
  expect([(await act(reviewer, request, 'approve')).body.state, await reverse.lines()]).toEqual(['conflicted', []]);

  await author.ok('PATCH', `${path}/${request.body.id}`, {});
  expect((await act(reviewer, request, 'approve')).body).toMatchObject({ state: 'applied', summary: { added: 3 } });
});

test('a request is open again if the approver of its PTR records has left', async () => {
  const [{ zone, address }, leaver] = [await withReverseZone(), await addMember(team, 'editor')];
  const request = await ask({ zones: [await partFor(zone, 'www', 'A', address)], applyAt: inTenMinutes() });
  await act(leaver, request, 'approve');
  await owner.ok('DELETE', `${orgPath}/members/${leaver.id}`);
  await passTenMinutes();
  expect([(await read(request)).state, await zone.lines()]).toEqual(['open', []]);
});

test('a request to delete a zone spares a new zone of the same name', async () => {
  const zone = await createZone();
  const operation = { kind: 'deleteZone', zone: zone.name, moveRecords: false };
  const request = await ask({ operation, applyAt: inTenMinutes() });
  await owner.ok('DELETE', zone.path);
  await createZone(zone.name);
  await passTenMinutes();
  expect([(await read(request)).state, (await owner.send('GET', zone.path)).status]).toEqual(['conflicted', 200]);
});

test('only someone who may read a new zone sees its description and its template', async () => {
  const [parent, member] = [await zoneWithWww(), await addMember(team)];
  await owner.ok('POST', `${orgPath}/policies`, policyFor(team, member, 'viewer', onZone(parent)));
  const bare = { kind: 'createZone', project: 'production', zone: `dev.${parent.name}` };
  const template = { id: 'github-pages', variables: { owner: 'secret' }, groups: ['www'] };
  const operation = { ...bare, description: 'x', template };
  const request = await ask({ operation });
  expect([(await read(request, reviewer)).operation, (await read(request, member)).operation]).toEqual([
    operation,
    bare,
  ]);
});

const useOf = (id: string) => ({
  before: null,
  after: { id, templateId: 'github-pages', host: '@', variables: {}, groups: null, digest: 'old', added: [] },
});

test('an author who has left changes no use of a template', async () => {
  const [zone, leaver] = [await createZone(), await addMember(team, 'editor')];
  const zones = [{ name: zone.name, edits: [], templateUses: [useOf('a')] }];
  const request = await ask({ zones, applyAt: inTenMinutes() }, leaver);
  await owner.ok('DELETE', `${orgPath}/members/${leaver.id}`);
  await passTenMinutes();
  expect([(await read(request)).state, await owner.all(`${zone.path}/template-uses`)]).toEqual(['conflicted', []]);
});

test('a request can have more uses of templates than one statement has parameters', async () => {
  const templateUses = Array.from({ length: 17_000 }, (_, index) => useOf(String(index)));
  expect((await ask({ zones: [{ name: (await createZone()).name, edits: [], templateUses }] })).status).toBe(201);
});

test('a use of a template that the request wrote by hand waits for review', async () => {
  const zone = await zoneWithWww();
  const request = await ask({ zones: [{ name: zone.name, edits: [], templateUses: [useOf('a')] }] });
  expect([request.body.state, await owner.all(`${zone.path}/template-uses`)]).toEqual(['open', []]);
  expect((await act(reviewer, request, 'approve')).body.state).toBe('applied');
});

test('a scheduled use of a template waits for review once its zone requires that', async () => {
  const zone = await createZone();
  const zones = [{ name: zone.name, edits: [], templateUses: [useOf('a')] }];
  const request = await ask({ zones, applyAt: inTenMinutes() });
  await owner.ok('PATCH', zone.path, { requireReview: true });
  await passTenMinutes();
  expect((await read(request)).state).toBe('open');
});

test('approving a revert does not deadlock with another action on the request that it reverts', async () => {
  for (let round = 0; round < 5; round++) {
    const request = await propose([await zoneWithWww()]);
    await act(reviewer, request, 'approve');
    const revert = { ...request, body: { id: (await act(author, request, 'revert')).body.revertedBy } };
    const replies = await Promise.all([act(reviewer, revert, 'approve'), act(author, request, 'revert')]);
    expect(replies.map(({ body }) => body.state ?? body.error.message)).toEqual([
      'applied',
      expect.stringMatching(/already waiting|It is reverted/),
    ]);
  }
});
