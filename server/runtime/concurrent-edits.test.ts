import { expect, test } from 'vitest';
import { addMember, policyFor, type Tenant } from '../testing/client';
import { startTestApi } from '../testing/test-api';

const api = await startTestApi();

const created = async ({ user, orgPath }: Tenant, kind: string, body: object, key = 'id') =>
  `${orgPath}/${kind}/${(await user.ok('POST', `${orgPath}/${kind}`, body))[key]}`;

const described = [{ description: 'theirs' }, { description: 'mine' }];
const displayed = [{ displayName: 'Theirs' }, { displayName: 'Mine' }];

const RESOURCES: [string, string, (tenant: Tenant) => Promise<string> | string, object[]][] = [
  [
    'a policy',
    'role',
    async (tenant) => created(tenant, 'policies', policyFor(tenant, await addMember(tenant), 'editor')),
    [{ role: 'viewer' }, { role: 'admin' }],
  ],
  [
    'a role',
    'permissions',
    (tenant) => created(tenant, 'roles', { name: 'r', permissions: ['zones.read', 'iam.read'] }, 'name'),
    [{ permissions: ['zones.read'] }, { permissions: ['iam.read'] }],
  ],
  ['a group', 'description', (tenant) => created(tenant, 'groups', { name: 'g' }), described],
  ['a service account', 'description', (tenant) => created(tenant, 'service-accounts', { name: 's' }), described],
  [
    'a member',
    'roles',
    async (tenant) => `${tenant.orgPath}/members/${(await addMember(tenant, 'editor')).id}`,
    [{ role: 'viewer' }, { role: 'admin' }],
  ],
  ['an organization', 'displayName', ({ orgPath }) => orgPath, displayed],
  ['a project', 'displayName', ({ orgPath }) => `${orgPath}/projects/production`, displayed],
  ['a zone', 'description', async (tenant) => (await tenant.createZone()).path, described],
];

test.each(RESOURCES)(
  'of two edits of %s that expect the same %s, only one is saved',
  async (_, field, create, edits) => {
    const tenant = await api.tenant();
    const [{ user }, path] = [tenant, await create(tenant)];
    const expected = { [field]: (await user.ok('GET', path))[field] };
    const replies = await Promise.all(edits.map((edit) => user.send('PATCH', path, { ...edit, expected })));
    const [saved, refused] = replies.toSorted((a, b) => a.status - b.status);
    expect([saved!.status, refused!.status]).toEqual([200, 409]);
    const { details, current } = refused!.body.error;
    expect(details).toMatchObject([{ field: `expected.${field}` }]);
    expect([current[field], (await user.ok('GET', path))[field]]).toEqual([saved!.body[field], saved!.body[field]]);

    const again = edits[replies.indexOf(refused!)];
    expect((await user.send('PATCH', path, { ...again, expected: { misspelt: '' } })).status).toBe(400);
    expect((await user.send('PATCH', path, { ...again, expected: { [field]: current[field] } })).status).toBe(200);
    expect((await user.send('PATCH', path, edits[0])).status).toBe(200);
  },
);

test('a policy’s subjects are compared without their order and names, and other fields are left alone', async () => {
  const tenant = await api.tenant();
  const { user } = tenant;
  const subjects = [await addMember(tenant), await addMember(tenant)].map(({ id }) => ({ kind: 'user', id }));
  const path = await created(tenant, 'policies', policyFor(tenant, user, 'viewer', { subjects }));
  const read = (await user.ok('GET', path)).subjects.toReversed().map((each: object) => ({ ...each, name: 'Old' }));
  await user.ok('PATCH', path, { subjects: [subjects[0]], expected: { subjects: read } });
  expect(await user.ok('PATCH', path, { role: 'editor', expected: { role: 'viewer' } })).toMatchObject({
    role: 'editor',
    subjects: [subjects[0]],
  });
});

test('a project’s default template is not replaced if it is no longer the expected one', async () => {
  const { user, orgPath } = await api.tenant();
  const path = `${orgPath}/projects/production/default-template`;
  const id = 'no-mail';
  await user.ok('PUT', path, { template: { id }, expected: { template: null } });
  expect(await user.send('PUT', path, { template: null, expected: { template: null } })).toMatchObject({
    status: 409,
    body: { error: { current: { template: { id } } } },
  });
  expect(await user.ok('PUT', path, { template: null, expected: { template: { id } } })).toEqual({ template: null });
});
