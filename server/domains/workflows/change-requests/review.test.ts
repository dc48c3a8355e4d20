import { expect, test } from 'vitest';
import { createTeam, OLD, wwwOf } from '../../../testing/change-requests';
import { addMember, Client, onZone, policyFor, type Reply, TestZone } from '../../../testing/client';
import { startTestApi } from '../../../testing/test-api';

const api = await startTestApi();
const team = await createTeam(api);
const { user: owner, author, reviewer, path, orgPath, zonesPath, zoneWithWww, act } = team;

/** Sends what a refusal offers as a change request, and approves it. */
async function throughReview({ status, body }: Reply) {
  expect([status, body.error.message]).toEqual([403, expect.stringContaining('requires review')]);
  const request = await author.send('POST', path, { ...body.error.proposal, message: 'Please' });
  expect(request.body).toMatchObject({ state: 'open' });
  return (await act(reviewer, request, 'approve')).body;
}

test('an edit, an import, a revert and a restore are refused, and each offers itself for review', async () => {
  const zone = (await zoneWithWww()).as(author);
  await throughReview(await zone.edit({ name: 'a', type: 'TXT', values: ['x'] }));
  await throughReview(await zone.import('b TXT y'));
  expect(await zone.lines()).toEqual(['a TXT "x"', 'b TXT "y"', 'www A 192.0.2.1']);
  await throughReview(await author.send('POST', `${zone.path}/changes/3/revert`, {}));
  expect(await zone.lines()).toEqual(['b TXT "y"', 'www A 192.0.2.1']);
  await throughReview(await author.send('POST', `${zone.path}/restore`, { number: 1 }));
  expect(await zone.lines()).toEqual([]);
});

test('creating, re-delegating, deleting and recovering a subzone need the review of its parent', async () => {
  const parent = await zoneWithWww();
  const subzone = new TestZone(author, `www.${parent.name}`);
  await throughReview(await author.send('POST', zonesPath, { name: subzone.name }));
  expect(await subzone.lines()).toEqual(['@ A 192.0.2.1']);

  const baseVersion = (await subzone.find('@', 'NS'))?.version;
  await throughReview(await subzone.edit({ name: '@', type: 'NS', values: ['ns.example.org.'], baseVersion }));
  expect(await parent.lines()).toEqual(['www NS ns.example.org.']);

  await throughReview(await author.send('DELETE', subzone.path));
  expect(await parent.lines()).toEqual([]);
  const deleted = `${orgPath}/projects/production/deleted-zones`;
  await throughReview(await author.send('POST', `${deleted}/${(await author.all(deleted))[0].id}/restore`, {}));
  expect(await parent.lines()).toEqual(['www NS ns.example.org.']);
});

test('an operation that would no longer do what was shown is conflicted', async () => {
  const parent = await zoneWithWww();
  const operation = { kind: 'createZone', project: 'production', zone: `dev.${parent.name}` };
  const request = await author.send('POST', path, { operation, message: 'Please' });
  await throughReview(await parent.edit({ name: 'api.dev', type: 'A', values: ['192.0.2.5'] }));
  expect((await act(reviewer, request, 'approve')).body.state).toBe('conflicted');
  expect((await author.send('GET', `/api/zones/${operation.zone}`)).status).toBe(404);
});

test('moving or deleting the zone, its project or its organization is refused', async () => {
  const [moved, deleted] = [await zoneWithWww(), await zoneWithWww()];
  await owner.ok('POST', `${orgPath}/projects`, { name: 'doomed' });
  expect((await owner.send('DELETE', orgPath)).status).toBe(403);
  await throughReview(await author.send('POST', `${moved.path}/move`, { project: 'doomed' }));
  expect((await owner.ok('GET', moved.path)).project).toBe('doomed');
  expect((await throughReview(await author.send('DELETE', `${orgPath}/projects/doomed`))).state).toBe('applied');
  await throughReview(await author.send('DELETE', deleted.path));
  for (const zone of [moved, deleted]) expect((await owner.send('GET', zone.path)).status).toBe(404);
});

test('the compatible API is refused, but certificate and dynamic DNS tokens go on working', async () => {
  const zone = await zoneWithWww();
  const patch = (token: string, name: string) =>
    new Client(api.fetch, { 'x-api-key': token }).send('PATCH', `/api/v1/servers/localhost/zones/${zone.name}.`, {
      rrsets: [
        { name: `${name}.${zone.name}.`, type: 'TXT', ttl: 1, changetype: 'REPLACE', records: [{ content: '"x"' }] },
      ],
    });
  const { id } = await owner.ok('POST', `${orgPath}/service-accounts`, { name: 'robot' });
  await owner.ok('POST', `${orgPath}/policies`, {
    role: 'dns-editor',
    subjects: [{ kind: 'serviceAccount', id }],
    ...onZone(zone),
  });
  const { token } = await owner.ok('POST', `${orgPath}/service-accounts/${id}/tokens`, { name: 't' });
  expect([(await patch(token, '_acme-challenge')).status, await wwwOf(zone)]).toEqual([403, [OLD]]);

  const certificates = await owner.ok('POST', `${zone.path}/certificate-tokens`, { name: 'certbot' });
  expect((await patch(certificates.token, '_acme-challenge')).status).toBe(204);
  const router = await owner.ok('POST', `${zone.path}/dynamic-dns-tokens`, { name: 'router', hostname: 'home' });
  const update = await new Client(api.fetch, { authorization: `Basic ${btoa(`any:${router.token}`)}` }).ok(
    'GET',
    `/nic/update?hostname=home.${zone.name}&myip=192.0.2.7`,
  );
  expect(update).toBe('good 192.0.2.7\n');
});

test('a policy skips review only if it is limited by name, and only for those names', async () => {
  const [zone, member] = [await zoneWithWww(), await addMember(team, 'dns-editor')];
  const grant = async (condition: object) =>
    (
      await owner.send(
        'POST',
        `${orgPath}/policies`,
        policyFor(team, member, 'dns-editor', { ...onZone(zone), condition, skipReview: true }),
      )
    ).status;
  expect([await grant({ types: ['A'] }), await grant({ names: ['*'] }), await grant({ names: ['lab-*'] })]).toEqual([
    400, 400, 201,
  ]);
  const edit = async (...names: string[]) =>
    (await zone.as(member).edit(...names.map((name) => ({ name, type: 'TXT', values: ['x'] })))).status;
  expect([await edit('lab-1'), await edit('lab-2', 'other')]).toEqual([200, 403]);
});

test('turning review on or off needs iam.write', async () => {
  const zone = await zoneWithWww();
  expect((await author.send('PATCH', zone.path, { requireReview: false })).status).toBe(403);
  expect((await author.ok('PATCH', zone.path, { description: 'x' })).requireReview).toBe(true);
});

test('a refused action names the missing permission, if that is the reason', async () => {
  const [request, viewer] = [await team.propose([await zoneWithWww()]), await addMember(team, 'viewer')];
  const refusals = [
    await act(viewer, request, 'approve'),
    await act(reviewer, request, 'override'),
    await act(author, request, 'approve'),
    await act(reviewer, request, 'withdraw'),
  ];
  expect(refusals.map(({ status, body }) => [status, body.error.missingPermission])).toEqual([
    [403, 'records.approve'],
    [403, 'organizations.delete'],
    [403, undefined],
    [403, undefined],
  ]);
});
