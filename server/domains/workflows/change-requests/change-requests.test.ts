import { afterAll, expect, test, vi } from 'vitest';
import { createTeam, NEW, OLD, wwwOf } from '../../../testing/change-requests';
import { addMember, onZone, policyFor, withToken } from '../../../testing/client';
import { startTestApi } from '../../../testing/test-api';
import { startMailbox } from '../../../testing/mailbox';

const mailbox = await startMailbox();
afterAll(mailbox.close);
const api = await startTestApi({ env: { SMTP_URL: mailbox.url } });
const team = await createTeam(api);
const { user: owner, author, reviewer, path, orgPath, zoneWithWww, propose, act, read } = team;

test('without review it applies at once in all its zones, is linked from their history, and reverts as a whole', async () => {
  const zones = [await zoneWithWww({ requireReview: false }), await zoneWithWww({ requireReview: false })];
  const request = await propose(zones);
  expect([request.status, request.body.state, await wwwOf(...zones)]).toEqual([201, 'applied', [NEW, NEW]]);
  expect(request.body.zones.map(({ change }: { change: number }) => change)).toEqual([3, 3]);
  expect(await owner.ok('GET', `${zones[1]!.path}/changes/3`)).toMatchObject({
    changeRequestId: request.body.id,
    author: { id: author.id },
  });

  await zones[1]!.put('www', 'A', '192.0.2.9');
  expect([(await act(author, request, 'revert')).status, await wwwOf(zones[0]!)]).toEqual([409, [NEW]]);
  await zones[1]!.put('www', 'A', '192.0.2.2');
  expect([(await act(author, request, 'revert')).body.state, await wwwOf(...zones)]).toEqual(['reverted', [OLD, OLD]]);
});

test('a bad edit in one zone refuses the whole request and names its place', async () => {
  const [good, bad] = [await zoneWithWww({ requireReview: false }), await zoneWithWww({ requireReview: false })];
  const edits = (values: string[], name = 'new') => [{ name, type: 'A', ttl: 1, values, baseVersion: null }];
  const send = async (second: object) => {
    const { status, body } = await author.send('POST', path, {
      message: 'm',
      zones: [{ name: good.name, edits: edits(['192.0.2.1']) }, second],
    });
    return [status, body.error.details?.[0].field];
  };
  expect(await send({ name: bad.name, edits: edits(['nonsense']) })).toEqual([400, 'zones.1.edits.0.values.0']);
  expect(await send({ name: bad.name, edits: edits(['192.0.2.1'], 'www') })).toEqual([
    409,
    'zones.1.edits.0.baseVersion',
  ]);
  expect(await send({ name: good.name, edits: edits(['192.0.2.1'], 'x') })).toEqual([400, 'zones.1.name']);
  const foreign = await (await api.tenant()).createZone();
  expect(await send({ name: foreign.name, edits: edits(['192.0.2.1']) })).toEqual([404, undefined]);
  expect(await good.find('new', 'A')).toBeUndefined();
});

test('a preview shows the findings that it would add, and a repeated request is made once', async () => {
  const zones = [await zoneWithWww(), await zoneWithWww()];
  const edit = { name: 'a', type: 'CNAME', ttl: 1, values: ['missing'], baseVersion: null };
  const body = { message: 'Dangling', zones: zones.map(({ name }) => ({ name, edits: [edit] })) };
  const preview = await author.ok('POST', `${path}?dryRun=true`, body);
  const { findings } = await author.ok('POST', `${zones[0]!.path}/changes?dryRun=true`, { edits: [edit] });
  expect([preview.state, findings.length, preview.zones[0].findings]).toEqual(['open', 1, findings]);
  expect(await author.all(`${path}?search=Dangling`)).toEqual([]);
  await Promise.all([1, 2].map(() => author.ok('POST', path, body, { 'idempotency-key': 'k' })));
  expect(await author.all(`${path}?search=Dangling`)).toHaveLength(1);
});

test('only another person with records.approve can approve, and reviewers are counted and mailed', async () => {
  const { user, zoneWithWww: newZone, ...own } = await createTeam(api);
  const zone = await newZone();
  const { id } = await user.ok('POST', `${own.orgPath}/service-accounts`, { name: 'robot' });
  await user.ok('POST', `${own.orgPath}/policies`, {
    role: 'admin',
    subjects: [{ kind: 'serviceAccount', id }],
    scope: { kind: 'organization', name: own.org },
  });
  const robot = withToken(
    api.fetch,
    (await user.ok('POST', `${own.orgPath}/service-accounts/${id}/tokens`, { name: 't' })).token,
  );
  const dnsEditor = await addMember({ ...own, user }, 'dns-editor');

  const request = await own.propose([zone], {}, robot);
  const refused = [robot, user, dnsEditor];
  for (const caller of refused) expect((await own.act(caller, request, 'approve')).status).toBe(403);
  const counts = [...refused, own.reviewer].map(
    async (caller) => (await caller.ok('GET', `${own.path}/review-count`)).count,
  );
  expect([await Promise.all(counts), await wwwOf(zone)]).toEqual([[0, 0, 0, 1], [OLD]]);
  const mails = () =>
    mailbox.messages.filter((mail) => mail.includes(request.body.id)).map((mail) => /^To: (.*)/m.exec(mail)?.[1]);
  await vi.waitFor(() => expect(new Set(mails())).toEqual(new Set([own.author.email, own.reviewer.email])), 10_000);

  expect([(await own.act(own.reviewer, request, 'approve')).body.state, await wwwOf(zone)]).toEqual(['applied', [NEW]]);
  const { revertedBy, state } = (await own.act(own.author, request, 'revert')).body;
  expect([state, await wwwOf(zone)]).toEqual(['applied', [NEW]]);
  await own.reviewer.ok('POST', `${own.path}/${revertedBy}/approve`, {});
  expect([(await own.read(request)).state, await wwwOf(zone)]).toEqual(['reverted', [OLD]]);
});

test('each zone may have its own approver, who sees only that part, and an update clears approvals', async () => {
  const [first, second, stranger] = [await zoneWithWww(), await zoneWithWww(), await addMember(team)];
  const [one, other] = [await addMember(team), await addMember(team)];
  await owner.ok('POST', `${orgPath}/policies`, policyFor(team, one, 'editor', onZone(first)));
  await owner.ok('POST', `${orgPath}/policies`, policyFor(team, other, 'editor', onZone(second)));
  await owner.ok(
    'POST',
    `${orgPath}/policies`,
    policyFor(team, stranger, 'viewer', { ...onZone(first), condition: { names: ['mail'] } }),
  );
  const request = await propose([first, second]);

  const seen = (await act(one, request, 'approve')).body;
  expect([seen.state, seen.hasHiddenParts, JSON.stringify(seen).includes(second.name)]).toEqual(['open', true, false]);
  expect([await stranger.all(path), await one.all(`${path}?search=${second.name}`)]).toEqual([[], []]);
  expect((await stranger.send('GET', `${path}/${request.body.id}`)).status).toBe(404);

  expect((await reviewer.send('PATCH', `${path}/${request.body.id}`, {})).status).toBe(403);
  await author.ok('PATCH', `${path}/${request.body.id}`, { message: 'Reworded' });
  expect((await act(other, request, 'approve', { revision: 1 })).status).toBe(409);
  expect((await act(other, request, 'approve', { revision: 2 })).body.state).toBe('open');
  expect([(await act(one, request, 'approve')).body.state, await wwwOf(first, second)]).toEqual([
    'applied',
    [NEW, NEW],
  ]);
});

test('if a record set has changed it is conflicted and applies nothing, until its author updates it', async () => {
  const [reviewed, free] = [await zoneWithWww(), await zoneWithWww({ requireReview: false })];
  const request = await propose([reviewed, free]);
  await free.put('www', 'A', '192.0.2.9');
  const { state, problem, zones } = (await act(reviewer, request, 'approve')).body;
  expect([state, problem, await wwwOf(reviewed)]).toEqual([
    'conflicted',
    `Someone has changed www A in ${free.name}.`,
    [OLD],
  ]);
  expect(zones.find(({ name }: { name: string }) => name === free.name).diff[0].changedTo.values).toEqual([
    '192.0.2.9',
  ]);

  expect((await author.ok('PATCH', `${path}/${request.body.id}`, {})).state).toBe('open');
  await act(reviewer, request, 'approve');
  expect(await wwwOf(reviewed, free)).toEqual([NEW, NEW]);
});

test('it applies nothing if its author has lost the right, or one of its zones is gone', async () => {
  const [zone, other, leaver] = [
    await zoneWithWww(),
    await zoneWithWww({ requireReview: false }),
    await addMember(team, 'editor'),
  ];
  const [byLeaver, inBoth] = [await propose([zone], {}, leaver), await propose([zone, other])];
  await owner.ok('DELETE', `${orgPath}/members/${leaver.id}`);
  await owner.ok('DELETE', other.path);
  for (const request of [byLeaver, inBoth])
    expect((await act(reviewer, request, 'approve')).body.state).toBe('conflicted');
  expect(await wwwOf(zone)).toEqual([OLD]);
});

test('an owner can apply alone, with a reason that the request, the history and the activity show', async () => {
  const zone = await zoneWithWww();
  const request = await propose([zone], {}, owner);
  expect((await act(await addMember(team, 'admin'), request, 'override', { comment: 'x' })).status).toBe(403);
  expect((await act(owner, request, 'override')).status).toBe(400);
  expect((await act(owner, request, 'override', { comment: 'Site is down' })).body).toMatchObject({
    state: 'applied',
    emergencyReason: 'Site is down',
  });
  expect((await owner.ok('GET', `${zone.path}/changes/3`)).message).toContain('Site is down');
  expect(JSON.stringify(await owner.all(`${orgPath}/activity?kind=changeRequest`))).toContain('Site is down');
});

test('of two approvals at once, or an approval and a withdrawal, exactly one counts', async () => {
  for (const [rival, action] of [
    [owner, 'approve'],
    [author, 'withdraw'],
  ] as const) {
    const zone = await zoneWithWww();
    const request = await propose([zone]);
    const replies = await Promise.all([act(rival, request, action), act(reviewer, request, 'approve')]);
    expect(replies.map(({ status }) => status).toSorted((a, b) => a - b)).toEqual([200, 409]);
    const isApplied = (await read(request)).state === 'applied';
    expect([await wwwOf(zone), (await owner.ok('GET', zone.path)).lastChange]).toEqual(
      isApplied ? [[NEW], 3] : [[OLD], 2],
    );
  }
});

test('requests that list the same zones in opposite order do not deadlock', async () => {
  const names = [await team.createZone(), await team.createZone(), await team.createZone()].map(({ name }) => name);
  const replies = await Promise.all(
    Array.from({ length: 8 }, (_, index) => {
      const edits = [{ name: `n${index}`, type: 'TXT', ttl: 1, values: ['x'], baseVersion: null }];
      return author.ok('POST', path, {
        message: 'm',
        zones: (index % 2 ? names : names.toReversed()).map((name) => ({ name, edits })),
      });
    }),
  );
  expect(new Set(replies.map(({ state }) => state))).toEqual(new Set(['applied']));
});
