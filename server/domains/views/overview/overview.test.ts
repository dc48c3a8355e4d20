import { expect, test } from 'vitest';
import { jobs } from '../../../db/tables/jobs';
import { publishingOf, zonePublishing } from '../../../db/tables/publishing';
import { createTeam } from '../../../testing/change-requests';
import { addMember, onZone, policyFor, uniqueName } from '../../../testing/client';
import { finishExaminations } from '../../../testing/jobs';
import { startTestApi } from '../../../testing/test-api';
import { hasKey } from '../../core/jobs/queue';

const api = await startTestApi();
const { db } = api.services.database;

test('lists what needs attention, and only what the caller may see', async () => {
  const team = await createTeam(api);
  const { user, orgPath } = team;
  const [broken, lagging, reviewed] = [await team.createZone(), await team.createZone(), await team.zoneWithWww()];
  await broken.put('www', 'CNAME', 'absent');
  await db.update(jobs).set({ error: 'Refused' }).where(hasKey('publish', broken.name));
  await db
    .update(zonePublishing)
    .set({ lagging: ['192.0.2.53'], laggingSince: new Date(Date.now() - 60_000), driftCount: 3 })
    .where(publishingOf((await user.ok('GET', lagging.path)).id));
  await team.propose([reviewed]);
  const account = await user.ok('POST', `${orgPath}/service-accounts`, { name: 'ci' });
  for (const [name, days] of Object.entries({ soon: 2, later: 60 }))
    await user.ok('POST', `${orgPath}/service-accounts/${account.id}/tokens`, {
      name,
      expiresAt: new Date(Date.now() + days * 86_400_000),
    });
  await finishExaminations(api);

  const overview = await user.ok('GET', `${orgPath}/overview?timeZone=Asia/Kolkata`);
  const only = (zone, count) => ({ items: [{ zone: zone.name, project: 'production', count }], hasMore: false });
  expect(overview.zones).toEqual({
    failed: only(broken, 0),
    lagging: only(lagging, 1),
    drifted: only(lagging, 3),
    unhealthy: only(broken, 1),
  });
  expect(overview).toMatchObject({
    requests: { items: [{ message: 'Move www', state: 'open' }] },
    tokens: { items: [{ name: 'soon', serviceAccount: { name: 'ci' } }] },
    latest: [
      { zone: broken.name, firstSets: ['www CNAME'] },
      { zone: reviewed.name, firstSets: ['www A'] },
    ],
  });
  expect([overview.days.length, overview.days.reduce((sum, { changes }) => sum + changes, 0)]).toEqual([14, 2]);
  expect(await user.all(`${orgPath}/zones?trouble=unhealthy`)).toMatchObject([
    { name: broken.name, health: { errors: 1 } },
  ]);
  expect(await user.all(`${orgPath}/projects`)).toMatchObject([{ zoneCount: 3 }]);

  const limited = await addMember(team);
  await user.ok(
    'POST',
    `${orgPath}/policies`,
    policyFor(team, limited, 'viewer', { ...onZone(broken), condition: { names: ['other'] } }),
  );
  const none = { items: [], hasMore: false };
  const theirs = await limited.ok('GET', `${orgPath}/overview`);
  expect(theirs).toMatchObject({
    zones: { failed: only(broken, 0), lagging: none, drifted: none, unhealthy: none },
    requests: none,
    tokens: none,
    latest: [],
  });
  expect(theirs.days.filter(({ changes }) => changes > 0)).toEqual([]);
  expect([await limited.all(`${orgPath}/projects`), await limited.all(`${orgPath}/zones`)]).toMatchObject([
    [{ zoneCount: 1 }],
    [{ health: null }],
  ]);
  expect((await user.send('GET', `${orgPath}/overview?timeZone=Nowhere`)).status).toBe(400);
});

test('a missing final dot has a fix, and a doubtful one has none', async () => {
  const { user, createZone } = await api.tenant();
  const zone = await createZone();
  await zone.import(
    `$TTL 300\nmail A 192.0.2.1\n@ MX 10 mail.${zone.name}\nblog CNAME ghs.hosting.com\napp CNAME api.dev\nwww.${zone.name} A 192.0.2.2`,
  );
  const fixable = async () => (await user.all(`${zone.path}/findings`)).filter(({ fix }) => fix);
  const [first] = await fixable();
  for (let finding = first; finding; [finding] = await fixable())
    await user.ok('POST', `${zone.path}/findings/fix`, { name: finding.name, type: finding.type, fix: finding.fix });
  expect(await zone.lines()).toEqual([
    `@ MX 10 mail.${zone.name}.`,
    `app CNAME api.dev.${zone.name}.`,
    'blog CNAME ghs.hosting.com.',
    'mail A 192.0.2.1',
    'www A 192.0.2.2',
  ]);
  expect(
    (await user.send('POST', `${zone.path}/findings/fix`, { name: first.name, type: first.type, fix: first.fix }))
      .status,
  ).toBe(409);
});

test('a first zone comes with its organization and project, or with nothing', async () => {
  const other = await api.tenant();
  const [user, organization, zone] = [await api.signUp(), uniqueName('org'), `${uniqueName('zone')}.test`];
  const send = (more) => user.send('POST', '/api/first-zone', { organization, project: 'production', zone, ...more });
  expect((await send({ zone: (await other.createZone()).name })).body.error.details[0].field).toBe('zone');
  expect((await send({ organization: other.org })).body.error.details[0].field).toBe('organization');
  expect(await user.all('/api/organizations')).toEqual([]);
  expect((await send({})).body).toMatchObject({ name: zone, organization, project: 'production' });
  expect((await send({ zone: `second-${zone}` })).status).toBe(201);
});

test('a first zone does not reveal which projects exist', async () => {
  const team = await createTeam(api);
  const member = await addMember(team);
  const send = async (project) =>
    (await member.send('POST', '/api/first-zone', { organization: team.org, project, zone: 'hidden.test' })).status;
  expect([await send('production'), await send('absent')]).toEqual([403, 403]);
});

test('a first zone below a zone that requires review offers the whole creation for review', async () => {
  const { org, author, zoneWithWww } = await createTeam(api);
  const zone = `dev.${(await zoneWithWww()).name}`;
  const offerIn = async (project) =>
    (await author.send('POST', '/api/first-zone', { organization: org, project, zone })).body.error.proposal;
  expect([await offerIn('production'), await offerIn('absent')]).toEqual([
    { operation: { kind: 'createZone', project: 'production', zone } },
    undefined,
  ]);
});
