import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { addMember, onZone, policyFor, withToken } from '../../../testing/client';
import { startTestApi } from '../../../testing/test-api';

const api = await startTestApi();

async function setUp() {
  const tenant = await api.tenant();
  const [zone, other, member] = [await tenant.createZone(), await tenant.createZone(), await addMember(tenant)];
  const make = (path: string, body: object) => tenant.user.ok('POST', `${tenant.orgPath}/${path}`, body);
  return {
    tenant,
    ...tenant,
    zone,
    other,
    member,
    make,
    give: (role: string, terms?: object) => make('policies', policyFor(tenant, member, role, terms)),
  };
}

function skipAhead(hours: number) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + hours * 3_600_000 });
  onTestFinished(() => void vi.useRealTimers());
}

test('a user with access to one zone sees only that zone and its project, until the policy is deleted', async () => {
  const { user, orgPath, zonesPath, zone, other, member, make, give } = await setUp();
  await make('projects', { name: 'hidden' });
  const names = async (path: string) => (await member.all(path, 1)).map(({ name }) => name);
  expect(await names(`${orgPath}/projects`)).toEqual([]);

  const policy = await give('dns-editor', onZone(zone));
  expect([await names(`${orgPath}/projects`), await names(zonesPath), await names(`${orgPath}/zones`)]).toEqual([
    ['production'],
    [zone.name],
    [zone.name],
  ]);
  expect(await member.ok('GET', zone.path)).toMatchObject({
    permissions: ['organizations.read', 'zones.read', 'records.read', 'records.write'],
    limited: [],
  });
  await zone.as(member).put('www', 'A', '192.0.2.1');
  expect([(await member.send('GET', other.path)).status, (await member.send('DELETE', zone.path)).status]).toEqual([
    404, 403,
  ]);

  await user.ok('DELETE', `${orgPath}/policies/${policy.id}`);
  expect((await member.send('GET', zone.path)).status).toBe(404);
});

describe('with a policy limited to some records', () => {
  test('other records are neither visible nor writable, by any route', async () => {
    const { orgPath, zone, member, make, give } = await setUp();
    await zone.import(
      '_acme-challenge TXT a\n_acme-challenge.www TXT b\n_acme-challenge.www A 192.0.2.1\nxacme-challenge TXT secret\n_acme-challenge.alias CNAME secret',
    );
    await give('admin', { condition: { names: ['_acme-challenge', '_acme-challenge.*'], types: ['TXT'] } });
    await make('roles', { name: 'auditor', permissions: ['activity.read'] });
    await give('auditor');
    const limited = zone.as(member);

    expect(await member.all(`${zone.path}/records`, 1)).toMatchObject([
      { name: '_acme-challenge' },
      { name: '_acme-challenge.www', type: 'TXT' },
    ]);
    expect([await limited.lines('search=secret'), await limited.lines('name=xacme-challenge')]).toEqual([[], []]);
    expect(await member.ok('GET', zone.path)).toMatchObject({
      recordCount: null,
      limited: ['records.read', 'records.write', 'records.approve'],
    });
    expect(JSON.stringify(await member.all(`${orgPath}/activity`))).not.toContain('secret');
    const { number } = await limited.put('_acme-challenge.new', 'TXT', 'mine');
    await member.ok('POST', `${zone.path}/changes/${number}/revert`, {});
    expect((await member.send('POST', `${zone.path}/restore`, { number: 1 })).status).toBe(403);

    const allowed = { name: '_acme-challenge.more', type: 'TXT', values: ['x'] };
    for (const edit of [{ name: 'xacme-challenge' }, { name: 'absent' }, { type: 'SPF' }])
      expect((await limited.edit(allowed, { ...allowed, ...edit })).status).toBe(403);
    expect((await limited.edit({ ...allowed, name: '_acme-challenge.alias' })).body.error.message).toMatch(
      /^TXT cannot be added/,
    );
    for (const [method, path] of [
      ['GET', `${zone.path}/export`],
      ['POST', `${zone.path}/import?dryRun=true`],
      ['GET', `${zone.path}/changes`],
      ['GET', `${zone.path}/changes/2`],
      ['GET', `${zone.path}/findings`],
      ['POST', `${zone.path}/changes/2/revert`],
      ['DELETE', zone.path],
      ['GET', `${orgPath}/members`],
    ] as const) {
      expect((await member.send(method, path)).status).toBe(403);
    }
  });

  test('a user who can read the whole zone sees which record sets are read-only', async () => {
    const { zone, member, give } = await setUp();
    await zone.import('a.dev TXT x\ndev TXT x');
    await give('viewer');
    await give('dns-editor', { condition: { names: ['*.dev'] } });
    expect(await member.all(`${zone.path}/records?type=TXT`)).toMatchObject([
      { name: 'dev', readOnly: true },
      { name: 'a.dev', readOnly: false },
    ]);
  });
});

test('creating a child zone needs permission to write all records of the parent zone', async () => {
  const { orgPath, zone, member, make, give } = await setUp();
  await make('projects', { name: 'lab' });
  await give('editor', { scope: { kind: 'project', name: 'lab' } });
  const create = async () =>
    (await member.send('POST', `${orgPath}/projects/lab/zones`, { name: `www.${zone.name}` })).status;
  await give('dns-editor', { ...onZone(zone), condition: { names: ['www'] } });
  expect(await create()).toBe(403);
  await give('dns-editor', onZone(zone));
  expect(await create()).toBe(201);
});

test('explain names the policy, group and role, or what is missing, and agrees with real requests', async () => {
  const { user, orgPath, zone, member, make, give } = await setUp();
  const group = await make('groups', { name: 'On call' });
  await user.ok('PUT', `${orgPath}/groups/${group.id}/members/${member.id}`, {});
  const expiresAt = new Date(Date.now() + 3_600_000).toISOString();
  const policy = await give('dns-editor', {
    subjects: [{ kind: 'group', id: group.id }],
    scope: { kind: 'project', name: 'production' },
    condition: { types: ['TXT'] },
    expiresAt,
  });
  const ask = (type: string) =>
    make('access/explain', {
      subject: { kind: 'user', id: member.id },
      permission: 'records.write',
      ...onZone(zone),
      record: { name: 'WWW', type },
    });
  const write = async (type: string) => (await zone.as(member).edit({ name: 'www', type, values: ['x'] })).status;

  expect([await ask('TXT'), await write('TXT')]).toMatchObject([
    { allowed: true, via: [{ policyId: policy.id, role: 'dns-editor', group: 'On call' }] },
    200,
  ]);
  expect([await ask('SPF'), await write('SPF')]).toMatchObject([
    {
      allowed: false,
      missing: expect.stringContaining('www SPF'),
      nearMisses: expect.arrayContaining([expect.objectContaining({ reason: 'It is limited to TXT.' })]),
    },
    403,
  ]);
  skipAhead(2);
  expect([await ask('TXT'), await write('TXT')]).toMatchObject([
    { allowed: false, nearMisses: expect.arrayContaining([expect.objectContaining({ reason: 'It has expired.' })]) },
    404,
  ]);
});

test('a zone’s policy list includes inherited policies, and the zone’s admin sees no others', async () => {
  const { orgPath, zone, other, member, give } = await setUp();
  await give('admin', onZone(zone));
  await give('viewer', onZone(other));
  const listed = async (query: string) =>
    (await member.all(`${orgPath}/policies?${query}`, 2)).map(({ role, scope }) => `${role} ${scope.kind}`);
  expect(await listed(`zone=${zone.name}`)).toEqual(['member organization', 'owner organization', 'admin zone']);
  expect([await listed(''), await listed(`zone=${zone.name}&search=${member.email}`)]).toEqual([
    ['admin zone'],
    ['member organization', 'admin zone'],
  ]);
  expect((await member.send('GET', `${orgPath}/policies?zone=${other.name}`)).status).toBe(403);
});

test('a policy cannot refer to a zone or member of another organization', async () => {
  const [{ give }, theirs] = [await setUp(), await setUp()];
  await expect(give('viewer', onZone(theirs.zone))).rejects.toThrow(/404/);
  await expect(give('viewer', { subjects: [{ kind: 'user', id: theirs.member.id }] })).rejects.toThrow(/400/);
});

test('a role in use cannot be deleted, and edits to it apply from the next request', async () => {
  const { user, orgPath, zone, member, make, give } = await setUp();
  await make('roles', { name: 'mine', permissions: ['records.write'] });
  await give('mine', onZone(zone));
  expect((await user.send('DELETE', `${orgPath}/roles/mine`)).body.error.message).toContain(
    `a policy on the zone ${zone.name}`,
  );
  await zone.as(member).put('a', 'TXT', 'x');
  await user.ok('PATCH', `${orgPath}/roles/mine`, { permissions: ['records.read'] });
  await expect(zone.as(member).put('a', 'TXT', 'y')).rejects.toThrow(/403/);
  expect((await user.send('PATCH', `${orgPath}/roles/viewer`, { permissions: ['iam.write'] })).status).toBe(403);
});

test('a certificate token can only answer challenges, is stored hashed, and can be revoked or expire', async () => {
  const { user, orgPath, zone } = await setUp();
  const { token, id, serviceAccountId } = await user.ok('POST', `${zone.path}/certificate-tokens`, {
    name: 'Certificates',
  });
  const tokens = `${orgPath}/service-accounts/${serviceAccountId}/tokens`;
  const script = withToken(api.fetch, token);
  await zone.as(script).put('_acme-challenge.www', 'TXT', 'proof');
  await expect(zone.as(script).put('www', 'A', '192.0.2.1')).rejects.toThrow(/403/);
  expect(await user.all(tokens)).toEqual([
    {
      id,
      name: 'Certificates',
      createdAt: expect.any(String),
      createdBy: { kind: 'user', id: user.id, name: 'Test User' },
      expiresAt: null,
      lastUsedAt: expect.any(String),
    },
  ]);
  expect(
    JSON.stringify([
      await api.services.database.db.execute('select * from tokens'),
      await user.all(`${orgPath}/activity`),
      api.logs,
    ]),
  ).not.toContain(token);

  await user.ok('DELETE', `${tokens}/${id}`);
  expect((await user.send('GET', zone.path, undefined, script.headers)).status).toBe(401);
  const brief = withToken(
    api.fetch,
    (await user.ok('POST', tokens, { name: 'b', expiresAt: new Date(Date.now() + 60_000).toISOString() })).token,
  );
  await brief.ok('GET', zone.path);
  skipAhead(1);
  expect((await brief.send('GET', zone.path)).status).toBe(401);
});

test('the number of queries for a list does not grow with its rows', async () => {
  const { tenant, user, orgPath, make, createZone } = await setUp();
  const paths = ['members', 'groups', 'policies', 'service-accounts', 'subjects', 'zones', 'projects', 'activity'];
  // Background work would add queries of its own.
  await api.services.stop();
  async function queries() {
    const prepare = vi.spyOn(api.services.database.db._.session, 'prepareQuery');
    for (const path of paths) await user.ok('GET', `${orgPath}/${path}`);
    const count = prepare.mock.calls.length;
    prepare.mockRestore();
    return count;
  }
  const few = await queries();
  for (const name of ['a', 'b', 'c']) {
    for (const path of ['groups', 'service-accounts', 'projects']) await make(path, { name });
    await make('policies', policyFor(tenant, await addMember(tenant), 'viewer', onZone(await createZone())));
  }
  expect([few > paths.length, await queries()]).toEqual([true, few]);
});

test('a policy is either refused or takes effect, and never silently does nothing', async () => {
  const { orgPath, zone, member, make, give } = await setUp();
  await expect(give('dns-editor', { ...onZone(zone), condition: { names: [`www.${zone.name}`] } })).rejects.toThrow(
    /400.*relative/,
  );
  await expect(give('viewer', { expiresAt: '9999-12-31T23:59:59-05:00' })).rejects.toThrow(/400/);
  await make('roles', { name: 'sharer', permissions: ['iam.write'] });
  await give('sharer', onZone(zone));
  expect(await member.all(`${orgPath}/policies?zone=${zone.name}`)).toHaveLength(3);
  const question = {
    subject: { kind: 'user', id: member.id },
    permission: 'projects.read',
    scope: { kind: 'project', name: 'production' },
  };
  expect(await make('access/explain', question)).toMatchObject({ allowed: true, via: [{ role: 'sharer' }] });
});
