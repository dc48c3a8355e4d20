import { describe, expect, test } from 'vitest';
import { addMember, type Client, onZone, policyFor, withToken } from '../../../testing/client';
import { startTestApi } from '../../../testing/test-api';

const api = await startTestApi();
const inHours = (hours: number) => new Date(Date.now() + hours * 3_600_000).toISOString();

async function setUp() {
  const tenant = await api.tenant();
  const as = (caller: Client) => (method: string, path: string, body?: object) =>
    caller.send(method, `${tenant.orgPath}/${path}`, body);
  const make = (path: string, body: object) => tenant.user.ok('POST', `${tenant.orgPath}/${path}`, body);
  const statusAs =
    (caller: Client) =>
    async (...request: Parameters<ReturnType<typeof as>>) =>
      (await as(caller)(...request)).status;
  return { tenant, make, as, statusAs };
}

describe('nobody can grant more access than they have', () => {
  test('through a policy, an invitation, a role, a group or a token', async () => {
    const { tenant, make, as } = await setUp();
    await make('roles', { name: 'people', permissions: ['iam.write', 'records.read'] });
    const manager = await addMember(tenant, 'people');
    const [group, account] = [await make('groups', { name: 'g' }), await make('service-accounts', { name: 's' })];
    const strong = await make(
      'policies',
      policyFor(tenant, manager, 'editor', {
        subjects: [
          { kind: 'group', id: group.id },
          { kind: 'serviceAccount', id: account.id },
        ],
      }),
    );
    const weak = (await as(manager)('POST', 'policies', policyFor(tenant, manager, 'viewer'))).body;

    for (const [method, path, body] of [
      ['POST', 'policies', policyFor(tenant, manager, 'editor')],
      ['PATCH', `policies/${weak.id}`, { role: 'editor' }],
      ['PATCH', `policies/${strong.id}`, { subjects: [{ kind: 'user', id: manager.id }] }],
      ['PATCH', `members/${manager.id}`, { role: 'admin' }],
      ['POST', 'invitations', { email: 'a@example.com', role: 'editor' }],
      ['POST', 'roles', { name: 'more', permissions: ['zones.delete'] }],
      ['PATCH', 'roles/people', { permissions: ['iam.write', 'records.write'] }],
      ['PUT', `groups/${group.id}/members/${manager.id}`, {}],
      ['POST', `service-accounts/${account.id}/tokens`, { name: 't' }],
    ] as const) {
      expect([path, (await as(manager)(method, path, body)).body.error]).toMatchObject([
        path,
        {
          message: expect.stringMatching(/cannot grant more access than you have/),
          missingPermission: expect.any(String),
        },
      ]);
    }
  });

  test('on a wider scope or for more records', async () => {
    const { tenant, make, statusAs } = await setUp();
    const [zone, other] = [await tenant.createZone(), await tenant.createZone()];
    const lead = await addMember(tenant, 'viewer');
    await make('roles', { name: 'sharer', permissions: ['iam.write'] });
    await make('policies', policyFor(tenant, lead, 'sharer', onZone(zone)));
    await make(
      'policies',
      policyFor(tenant, lead, 'dns-editor', { condition: { names: ['*.dev'], types: ['A', 'TXT'] } }),
    );
    const give = (condition?: object, terms = onZone(zone)) =>
      statusAs(lead)('POST', 'policies', policyFor(tenant, lead, 'dns-editor', { condition, ...terms }));

    const narrow = { names: ['a.dev', '*.b.dev'], types: ['A'] };
    expect(await give(narrow)).toBe(201);
    const wider = [
      give(),
      give({ names: ['*.dev'] }),
      give({ ...narrow, names: ['*dev'] }),
      give({ ...narrow, types: ['MX'] }),
      give(narrow, onZone(other)),
      give(narrow, {}),
    ];
    expect(await Promise.all(wider)).toEqual([403, 403, 403, 403, 403, 403]);
    expect([await give({ name: ['a.dev'] }), await give({ names: [] })]).toEqual([400, 400]);
  });

  test('for longer than their own access lasts', async () => {
    const { tenant, make, statusAs } = await setUp();
    const tempAdmin = await addMember(tenant);
    const temporary = await make('policies', policyFor(tenant, tempAdmin, 'admin', { expiresAt: inHours(2) }));
    const [group, account] = [await make('groups', { name: 'g' }), await make('service-accounts', { name: 's' })];
    await make('roles', { name: 'small', permissions: ['organizations.read'] });
    await make('policies', policyFor(tenant, tempAdmin, 'small'));
    await make(
      'policies',
      policyFor(tenant, tempAdmin, 'viewer', {
        subjects: [
          { kind: 'group', id: group.id },
          { kind: 'serviceAccount', id: account.id },
        ],
      }),
    );
    const status = statusAs(tempAdmin);
    const tokens = `service-accounts/${account.id}/tokens`;

    expect([
      await status('POST', 'policies', policyFor(tenant, tempAdmin, 'viewer', { expiresAt: inHours(1) })),
      await status('POST', tokens, { name: 't', expiresAt: inHours(1) }),
    ]).toEqual([201, 201]);
    expect([
      await status('POST', 'policies', policyFor(tenant, tempAdmin, 'viewer', { expiresAt: inHours(3) })),
      await status('PATCH', `policies/${temporary.id}`, { expiresAt: null }),
      await status('POST', tokens, { name: 't' }),
      await status('PUT', `groups/${group.id}/members/${tempAdmin.id}`, {}),
      await status('POST', 'invitations', { email: 'a@example.com', role: 'viewer' }),
      await status('PATCH', 'roles/small', { permissions: ['zones.write'] }),
    ]).toEqual([403, 403, 403, 403, 403, 403]);
  });

  test('through an invitation whose sender has lost their permissions', async () => {
    const { tenant, as } = await setUp();
    const [admin, friend] = [await addMember(tenant, 'admin'), await api.signUp()];
    const { token } = (await as(admin)('POST', 'invitations', { email: friend.email, role: 'admin' })).body;
    await as(tenant.user)('DELETE', `members/${admin.id}`);
    expect((await friend.send('POST', `/api/invitations/${token}/accept`, {})).status).toBe(404);
  });

  test('through a token that creates its own organization', async () => {
    const { make } = await setUp();
    const { token } = await make(`service-accounts/${(await make('service-accounts', { name: 's' })).id}/tokens`, {
      name: 't',
    });
    expect((await withToken(api.fetch, token).send('POST', '/api/organizations', { name: 'mine' })).status).toBe(403);
  });
});

describe('an organization keeps an owner', () => {
  test('however the last owner is removed', async () => {
    const { tenant, make, statusAs } = await setUp();
    const { user, orgPath } = tenant;
    const [policy] = await user.all(`${orgPath}/policies`);
    const admin = await addMember(tenant, 'admin');
    await make(
      'policies',
      policyFor(tenant, user, 'owner', {
        subjects: [{ kind: 'serviceAccount', id: (await make('service-accounts', { name: 's' })).id }],
      }),
    );
    const ways = [
      ['DELETE', `members/${user.id}`],
      ['PATCH', `members/${user.id}`, { role: 'admin' }],
      ['DELETE', `policies/${policy.id}`],
      ['PATCH', `policies/${policy.id}`, { expiresAt: inHours(1) }],
    ] as const;
    for (const [method, path, body] of ways)
      expect([await statusAs(user)(method, path, body), await statusAs(admin)(method, path, body)]).toEqual([409, 403]);

    const group = await make('groups', { name: 'owners' });
    await make('policies', policyFor(tenant, user, 'owner', { subjects: [{ kind: 'group', id: group.id }] }));
    await user.ok('PUT', `${orgPath}/groups/${group.id}/members/${user.id}`, {});
    await user.ok('DELETE', `${orgPath}/policies/${policy.id}`);
    for (const path of [`groups/${group.id}`, `groups/${group.id}/members/${user.id}`])
      expect(await statusAs(user)('DELETE', path)).toBe(409);
  });

  test.each(['remove each other', 'both leave'])('when two owners %s at once', async (how) => {
    const { tenant, statusAs } = await setUp();
    const owners = [tenant.user, await addMember(tenant, 'owner')];
    const statuses = await Promise.all(
      owners.map((owner, index) =>
        statusAs(owner)('DELETE', `members/${owners[how === 'both leave' ? index : 1 - index]!.id}`),
      ),
    );
    expect(statuses.filter((status) => status === 204)).toHaveLength(1);
  });
});

describe('temporary access cannot be turned into permanent access', () => {
  test('through a short-lived token, or by editing the role of a pending invitation', async () => {
    const { tenant, make, as, statusAs } = await setUp();
    const [tempAdmin, account] = [await addMember(tenant), await make('service-accounts', { name: 's' })];
    await make('policies', policyFor(tenant, tempAdmin, 'admin', { expiresAt: inHours(2) }));
    await make(
      'policies',
      policyFor(tenant, tempAdmin, 'admin', { subjects: [{ kind: 'serviceAccount', id: account.id }] }),
    );
    const tokens = `service-accounts/${account.id}/tokens`;
    const script = statusAs(
      withToken(api.fetch, (await as(tempAdmin)('POST', tokens, { name: 't', expiresAt: inHours(1) })).body.token),
    );
    expect([
      await script('POST', tokens, { name: 'u' }),
      await script('PATCH', `members/${tempAdmin.id}`, { role: 'admin' }),
    ]).toEqual([403, 403]);

    await make('roles', { name: 'guest', permissions: ['zones.read'] });
    await make('invitations', { email: 'a@example.com', role: 'guest' });
    expect(await statusAs(tempAdmin)('PATCH', 'roles/guest', { permissions: ['iam.write'] })).toBe(403);
  });

  test('by creating a child of a zone that the caller can edit only temporarily', async () => {
    const { tenant, make, statusAs } = await setUp();
    const [zone, member] = [await tenant.createZone(), await addMember(tenant)];
    await make('projects', { name: 'lab' });
    await make('policies', policyFor(tenant, member, 'editor', { scope: { kind: 'project', name: 'lab' } }));
    await make('policies', policyFor(tenant, member, 'dns-editor', { ...onZone(zone), expiresAt: inHours(1) }));
    expect(await statusAs(member)('POST', 'projects/lab/zones', { name: `www.${zone.name}` })).toBe(403);
  });
});

test('an admin cannot revoke an owner invitation, and an invitation rejects an expiresAt field', async () => {
  const { tenant, make, statusAs } = await setUp();
  const { id, email } = await make('invitations', { email: 'a@example.com', role: 'owner' });
  const admin = statusAs(await addMember(tenant, 'admin'));
  expect([
    await admin('DELETE', `invitations/${id}`),
    await admin('POST', 'invitations', { email, role: 'member' }),
  ]).toEqual([403, 403]);
  expect(await admin('POST', 'invitations', { email: 'b@example.com', role: 'admin', expiresAt: inHours(1) })).toBe(
    400,
  );
});
