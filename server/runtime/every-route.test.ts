import { uniq } from 'es-toolkit';
import { expect, test } from 'vitest';
import { addMember, type Client, policyFor } from '../testing/client';
import { startTestApi } from '../testing/test-api';

const api = await startTestApi();
const tenant = await api.tenant();
const { user, org, orgPath } = tenant;
const zone = await tenant.createZone();
await zone.put('www', 'A', '192.0.2.1');
const create = async (path: string, body: object) => (await user.ok('POST', `${orgPath}/${path}`, body)).id;

await create('projects', { name: 'other' });
const ids: Record<string, string> = {
  accounts: user.id,
  groups: await create('groups', { name: 'g' }),
  'service-accounts': await create('service-accounts', { name: 's' }),
};
ids.policies = await create('policies', policyFor(tenant, user, 'viewer'));
ids.invitations = await create('invitations', { email: 'a@example.com', role: 'viewer' });
await user.ok('DELETE', (await tenant.createZone()).path);
ids['deleted-zones'] = (await user.all(`${orgPath}/projects/production/deleted-zones`))[0].id;
await create('roles', { name: 'custom', permissions: ['zones.read'] });
const tokenId = await create(`service-accounts/${ids['service-accounts']}/tokens`, { name: 't' });
const newEdit = { name: 'a', type: 'A', ttl: 1, values: ['192.0.2.1'], baseVersion: null };
const newRequest = { message: 'm', zones: [{ name: zone.name, edits: [newEdit] }], applyAt: '2999-01-01T00:00:00Z' };
ids['change-requests'] = await create('change-requests', newRequest);
const newTemplate = { serviceName: 't', records: [{ type: 'A', host: 't', pointsTo: '192.0.2.1' }] };
ids.templates = await create('templates', newTemplate);
await user.ok('POST', `${zone.path}/templates/${ids.templates}/apply`, {});
ids['template-uses'] = (await user.all(`${zone.path}/template-uses`))[0].id;
const params: Record<string, string> = {
  org,
  project: 'production',
  zone: zone.name,
  subzone: (await tenant.createZone(`dev.${zone.name}`)).name,
  userId: user.id,
  role: 'custom',
  tokenId,
  token: 'unknown',
  cryptokey: '1',
  number: '2',
};

/**
 * Each request must be valid, or its 400 would hide a missing permission check. A new route that needs a body fails
 * these tests until the body is added here.
 */
const policy = policyFor(tenant, user, 'viewer');
const BODIES: [RegExp, object | string][] = [
  [/dynamic-dns-tokens$/, { name: 'new', hostname: 'home' }],
  [/^POST .*(projects|groups|service-accounts|tokens)$/, { name: 'new' }],
  [/^POST .*zones$/, { name: 'new.example' }],
  [/^POST .*import$/, 'a A 192.0.2.1'],
  [/^POST .*changes$/, { edits: [newEdit] }],
  [/^POST .*change-requests$/, newRequest],
  [/^(POST|PUT) .*templates(\/:id)?$/, newTemplate],
  [/plan$/, { zones: [zone.name] }],
  [/^PUT .*default-template$/, { template: null }],
  [/fix$/, { name: 'www', type: 'A', fix: { from: 'a.', to: 'b.' } }],
  [/comments$/, { comment: 'x' }],
  [/replacements$/, { value: 'x', replaceWith: null }],
  [/^POST .*invitations$/, { email: 'b@example.com', role: 'member' }],
  [/^POST .*roles$/, { name: 'new', permissions: ['zones.read'] }],
  [/^POST .*policies$/, policy],
  [
    /^POST .*explain$/,
    { subject: { kind: 'user', id: user.id }, permission: 'zones.read', scope: { kind: 'organization', name: org } },
  ],
  [/^POST .*\/move$/, { project: 'other' }],
  [/^POST .*owners$/, { email: user.email }],
  [/^POST .*restore$/, { number: 1 }],
  [/^PATCH .*localhost/, { rrsets: [{ name: `a.${zone.name}.`, type: 'A', changetype: 'DELETE' }] }],
  [/(transfer|switch-check)$/, { server: '127.0.0.1:1' }],
  [/transfers$/, { name: 'new.example', server: '127.0.0.1:1' }],
  [/resolve$/, { action: 'overwrite', digest: '' }],
  [/jobs\/retry$/, { kind: 'publish' }],
  [/secondary-copies$/, { zone: 'example.com', action: 'take' }],
  [/^PUT .*dnssec$/, { enabled: true }],
  [/adoptions$/, { zone: 'a.example', organization: org, project: 'production' }],
  [/^PATCH .*:(org|project)$/, { displayName: 'x' }],
  [/^PATCH .*:userId$/, { role: 'viewer' }],
  [/^PATCH .*:zone$/, { description: 'x' }],
  [/^(POST|PUT|PATCH) /, {}],
];

const QUERIES: [RegExp, string][] = [
  [/zones\/import$/, '?name=new.example'],
  [/search-data$/, '?q=www'],
  [/answers$/, '?name=www&type=A'],
  [/secondary-setup$/, '?software=knot'],
];

const PUBLIC = ['GET /api/instance', 'GET /api/openapi.json', 'GET /api/invitations/:token'];
/** Routes that concern only the caller and no organization. */
const PERSONAL = [
  'GET /api/me',
  'GET /api/search/places',
  'GET /api/search/records',
  'GET /api/account',
  'POST /api/account/verification',
  'GET /api/account/sign-ins',
  'DELETE /api/account/sign-ins/:signIn',
  'GET /api/organizations',
  'POST /api/organizations',
  'POST /api/first-zone',
  'GET /api/events',
  'GET /api/v1/servers/localhost/search-data',
  ...['', '/v1/servers', '/v1/servers/localhost', '/v1/servers/localhost/config', '/v1/servers/localhost/zones'].map(
    (path) => `GET /api${path}`,
  ),
];
/** These routes do not name an organization, so an outsider gets the same 403 as a viewer. */
const isPortalWide = (route: string) => /operator|^POST .*localhost\/zones$/.test(route);
const COMPATIBLE = '/api/v1/servers/localhost/zones/:zone';
const ORG = '/api/organizations/:org';
const FOR_VIEWERS = [
  COMPATIBLE,
  `PUT ${COMPATIBLE}/notify`,
  `${COMPATIBLE}/export`,
  `${COMPATIBLE}/cryptokeys`,
  ORG,
  `${ORG}/projects`,
  `${ORG}/projects/:project`,
  `${ORG}/projects/:project/zones`,
  `${ORG}/zones`,
  `${ORG}/records`,
  `${ORG}/overview`,
  `${ORG}/templates`,
  `${ORG}/templates/:id`,
  `${ORG}/templates/:id/uses`,
  `POST ${ORG}/templates/:id/plan`,
  `${ORG}/projects/:project/default-template`,
  `POST ${ORG}/replacements`,
  `${ORG}/change-requests`,
  `${ORG}/change-requests/review-count`,
  `${ORG}/change-requests/:id`,
  `POST ${ORG}/change-requests/:id/comments`,
  ...[
    '',
    '/records',
    '/export',
    '/changes',
    '/changes/:number',
    '/findings',
    '/pending-edits',
    '/dnssec',
    '/delegation',
    '/nameservers',
    '/answers',
    '/parent',
    '/template-uses',
  ].map((path) => `/api/zones/:zone${path}`),
];

const routes = uniq(api.app.routes.map(({ method, path }) => `${method} ${path}`)).filter(
  (route) => /^(?!ALL)\w+ \/api(?!\/auth\/)/.test(route) && !PUBLIC.includes(route),
);

async function unexpectedReplies(
  caller: Client,
  routesToCall: string[],
  isExpected: (status: number, route: string) => boolean,
) {
  const wrong: string[] = [];
  for (const route of routesToCall) {
    const [method = '', pattern = ''] = route.split(' ');
    const path = pattern
      .replace(/([\w-]+)\/:id/, (_, kind) => `${kind}/${ids[kind]}`)
      .replace(/:(\w+)/g, (_, name) => params[name]!);
    const query = QUERIES.find(([applies]) => applies.test(route))?.[1] ?? '';
    const { status } = await caller.send(method, path + query, BODIES.find(([applies]) => applies.test(route))?.[1]);
    if (!isExpected(status, route)) wrong.push(`${route}: ${status}`);
  }
  return wrong;
}

const tenantRoutes = routes.filter((route) => !PERSONAL.includes(route));

test('an anonymous caller gets 401 from every route', async () => {
  expect(routes.length).toBeGreaterThan(50);
  expect(await unexpectedReplies(api.anonymous, routes, (status) => status === 401)).toEqual([]);
});

test('a member of another organization gets 404 from every route of this organization', async () => {
  const outsider = await addMember(await api.tenant(), 'dns-editor');
  const owner = (await api.tenant()).user;
  expect(await unexpectedReplies(outsider, tenantRoutes.filter(isPortalWide), (status) => status === 403)).toEqual([]);
  expect(
    await unexpectedReplies(
      owner,
      tenantRoutes.filter((route) => !isPortalWide(route)),
      (status) => status === 404,
    ),
  ).toEqual([]);
});

test('a viewer can read DNS, and is refused everything else', async () => {
  const viewer = await addMember(tenant, 'viewer');
  const expected = (route: string) =>
    FOR_VIEWERS.includes(route.replace(/^GET /, '')) ? 200 : /\/(accept|:cryptokey)$/.test(route) ? 404 : 403;
  expect(await unexpectedReplies(viewer, tenantRoutes, (status, route) => status === expected(route))).toEqual([]);
});

test('an operator gets 404 from every route of an organization that they are not a member of', async () => {
  const ofOrganization = tenantRoutes.filter((route) => !isPortalWide(route));
  expect(await unexpectedReplies(api.operator, ofOrganization, (status) => status === 404)).toEqual([]);
});

test('an ID from one organization gets 404 under another organization’s URL', async () => {
  const other = await api.tenant();
  params.org = other.org;
  const byId = tenantRoutes.filter((route) => /:org.*:(id|userId|role)/.test(route));
  const wrong = await unexpectedReplies(other.user, byId, (status) => status === 404).finally(() => (params.org = org));
  expect([byId.length > 15, wrong]).toEqual([true, []]);
});
