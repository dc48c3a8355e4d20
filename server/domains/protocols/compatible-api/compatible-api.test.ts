import { eq } from 'drizzle-orm';
import { expect, onTestFinished, test } from 'vitest';
import { clientSets } from '../../../db/tables/client-data';
import { SERVER_PATH } from '../../../modules/compatible-paths';
import { Client, uniqueName } from '../../../testing/client';
import { FAKE_DS, FAKE_PRIVATE_KEY, startFakePowerDns } from '../../../testing/fake-powerdns';
import { apiOn, startTestApi } from '../../../testing/test-api';

const powerDns = await startFakePowerDns();
const api = await startTestApi();
const ZONES = `${SERVER_PATH}/zones`;
const keyed = (token: string) => new Client(api.fetch, { 'x-api-key': token });
const rrset = (name: string, type: string, changetype: string, ...contents: string[]) => ({
  name,
  type,
  changetype,
  ttl: 60,
  records: contents.map((content) => ({ content, disabled: false })),
});

async function setUp(role = 'dns-editor') {
  const tenant = await api.tenant();
  const make = (path: string, body: object) => tenant.user.ok('POST', `${tenant.orgPath}/${path}`, body);
  const { id } = await make('service-accounts', { name: 'sync' });
  await make('policies', {
    role,
    subjects: [{ kind: 'serviceAccount', id }],
    scope: { kind: 'project', name: 'production' },
  });
  return { ...tenant, client: keyed((await make(`service-accounts/${id}/tokens`, { name: 't' })).token) };
}

test('a client can discover the server, and errors use PowerDNS’s format', async () => {
  const { client } = await setUp();
  expect([await client.ok('GET', '/api'), (await client.ok('GET', SERVER_PATH)).version]).toEqual([
    [{ url: '/api/v1', version: 1 }],
    '4.7.0',
  ]);
  expect(await keyed('wrong').send('GET', ZONES)).toMatchObject({ status: 401, body: { error: expect.any(String) } });
  expect(await client.send('GET', `${ZONES}/absent.example.`)).toMatchObject({
    status: 404,
    body: { error: expect.any(String) },
  });
});

test('a certificate token sees only its zone and its records, with fields in the order that acme.sh needs', async () => {
  const { user, createZone } = await setUp();
  const zone = await createZone('203.0.113.64/26');
  await createZone();
  await zone.import('_acme-challenge 60 TXT proof\nwww A 192.0.2.1');
  const client = keyed((await user.ok('POST', `${zone.path}/certificate-tokens`, { name: 'c' })).token);
  const listed = await client.ok('GET', ZONES);
  expect(listed).toMatchObject([{ id: '64=2F26.113.0.203.in-addr.arpa.', name: `${zone.name}.`, kind: 'Native' }]);
  expect(JSON.stringify((await client.ok('GET', listed[0].url)).rrsets)).toBe(
    String.raw`[{"comments":[],"name":"_acme-challenge.${zone.name}.","type":"TXT","ttl":60,"records":[{"content":"\"proof\"","disabled":false}]}]`,
  );
  expect(
    (await client.send('PATCH', listed[0].url, { rrsets: [rrset(`www.${zone.name}.`, 'A', 'DELETE')] })).status,
  ).toBe(403);
  expect((await client.send('PUT', `${listed[0].url}/notify`, '', { 'content-type': 'application/json' })).status).toBe(
    200,
  );
});

test('a PATCH is applied in order as one change, and unknown fields are ignored', async () => {
  const { user, client, createZone } = await setUp();
  const zone = await createZone();
  await zone.put('www', 'A', '192.0.2.1');
  const [www, txt] = [`www.${zone.name}.`, `t.${zone.name}.`];
  const rrsets = [
    rrset(www, 'A', 'DELETE', '192.0.2.1'),
    rrset(txt, 'TXT', 'DELETE'),
    rrset(www, 'CNAME', 'REPLACE', 'example.net.'),
    { ...rrset(txt, 'TXT', 'replace', `"a\\;${'b'.repeat(254)}"`), kind: '' },
  ];
  expect(
    (await client.send('PATCH', `${ZONES}/${zone.name.toUpperCase()}`, JSON.stringify({ name: 'ignored', rrsets })))
      .status,
  ).toBe(204);
  expect(await zone.lines()).toEqual([`t TXT "a;${'b'.repeat(253)}" "b"`, 'www CNAME example.net.']);
  expect((await user.all(`${zone.path}/changes`))[0]).toMatchObject({
    number: 3,
    author: { kind: 'serviceAccount', name: 'sync' },
  });

  for (const bad of [
    rrset(www, 'A', 'REPLACE', '192.0.2.1'),
    rrset(txt, 'LUA', 'REPLACE', 'A "x"'),
    { ...rrset(txt, 'TXT', 'REPLACE'), records: [{ content: '"x"', disabled: true }] },
  ]) {
    expect(await client.send('PATCH', `${ZONES}/${zone.name}.`, { rrsets: [bad] })).toMatchObject({
      status: 422,
      body: { error: expect.stringContaining(bad.name) },
    });
  }
});

test('a zone is created atomically, in the only project where the token may create zones', async () => {
  const { user, zonesPath, client } = await setUp('editor');
  const create = (address: string) =>
    client.send('POST', ZONES, {
      name: 'made.example.',
      kind: 'native',
      masters: [],
      nameservers: [],
      rrsets: [rrset('www.made.example.', 'A', 'REPLACE', address)],
    });
  expect([(await create('x')).status, await user.all(zonesPath)]).toEqual([422, []]);
  expect([(await create('192.0.2.1')).status, (await create('192.0.2.1')).status]).toEqual([201, 409]);
  expect(await user.all(zonesPath)).toMatchObject([{ name: 'made.example', recordCount: 4 }]);
});

async function setUpZone() {
  const tenant = await setUp('editor');
  const zone = await tenant.createZone();
  const url = `${ZONES}/${zone.name}.`;
  const www = `www.${zone.name}.`;
  const patch = (...rrsets: object[]) => tenant.client.send('PATCH', url, { rrsets });
  const read = async (type: string, name = www) =>
    (await tenant.client.ok('GET', `${url}?rrset_name=${name}&rrset_type=${type}`)).rrsets[0];
  const contents = async (type: string) => (await read(type)).records.map(({ content }: any) => content);
  return { ...tenant, zone, url, www, patch, read, contents };
}

test.each([
  ['TXT', `"v=DKIM1; p=${'A'.repeat(392)}"`],
  ['TXT', '"café"'],
  ['MX', '1 MX.EXAMPLE.NET.'],
  ['AAAA', '2001:DB8:0::1'],
  ['ALIAS', 'CDN.example.net.'],
])('a %s value reads back as it was sent (%#)', async (type, content) => {
  const { zone, www, patch, contents } = await setUpZone();
  expect((await patch(rrset(www, type, 'REPLACE', content))).status).toBe(204);
  expect(await contents(type)).toEqual([content]);
  expect((await zone.find('www', type))?.values).not.toEqual([content]);
});

test('a spelling is kept if the write changed nothing, and only for as long as its value exists', async () => {
  const { user, zone, www, patch, contents } = await setUpZone();
  await patch(rrset(www, 'MX', 'REPLACE', '1 a.example.', '2 b.example.'));
  await patch(rrset(www, 'MX', 'REPLACE', '1 A.example.', '2 B.example.'));
  expect([await contents('MX'), (await user.ok('GET', zone.path)).lastChange]).toEqual([
    ['1 A.example.', '2 B.example.'],
    2,
  ]);
  await zone.put('www', 'MX', '1 a.example.', '3 b.example.');
  expect(await contents('MX')).toEqual(['1 A.example.', '3 b.example.']);

  await patch(rrset(www, 'MX', 'DELETE'));
  const { id } = await user.ok('GET', zone.path);
  expect(await api.services.database.db.$count(clientSets, eq(clientSets.zoneId, id))).toBe(0);
});

test('comments are the record set’s own comment, and read back as they were sent until that changes', async () => {
  const { zone, www, patch, read, contents } = await setUpZone();
  const comments = [
    { content: 'First ', account: 'ann', modified_at: 1 },
    { content: 'Second', account: '', modified_at: 2 },
  ];
  const onlyComments = (list: object[]) => ({ name: www, type: 'MX', changetype: 'REPLACE', comments: list });
  expect((await patch(onlyComments(comments))).status).toBe(422);

  await patch(rrset(www, 'MX', 'REPLACE', '1 A.example.'));
  await patch(onlyComments(comments));
  expect(await contents('MX')).toEqual(['1 A.example.']);
  await patch(rrset(www, 'MX', 'REPLACE', '2 a.example.'));
  const set = await zone.find('www', 'MX');
  expect([set?.comment, (await read('MX')).comments]).toEqual(['First; Second', comments]);

  await zone.edit({ name: 'www', type: 'MX', values: set?.values, comment: 'Edited', baseVersion: set?.version });
  expect((await read('MX')).comments).toEqual([
    { content: 'Edited', account: '', modified_at: expect.closeTo(Date.now() / 1000, -3) },
  ]);
  await patch(onlyComments([]));
  expect(await read('MX')).toMatchObject({ comments: [], ttl: 300, records: [{ content: '2 a.example.' }] });
});

test('a zone is created from text, with its SOA and NS records, its serial and its settings', async () => {
  const { client, user } = await setUp('editor');
  const zone = '$TTL 300\n@ SOA a.example. b.example. 2100010100 1 2 3 4\n@ NS a.example.\nwww A 192.0.2.1 ; Web';
  const settings = { account: 'team', dnssec: true, soa_edit_api: 'DEFAULT' };
  expect(await client.ok('POST', ZONES, { name: 'text.example.', kind: 'master', zone, ...settings })).toMatchObject({
    ...settings,
    kind: 'Master',
    rrsets: [
      { type: 'NS', records: [{ content: 'a.example.' }] },
      { type: 'SOA', records: [{ content: 'a.example. b.example. 2100010101 1 2 3 4' }] },
      { name: 'www.text.example.', ttl: 300, comments: [{ content: 'Web' }] },
    ],
  });
  expect((await user.ok('GET', '/api/zones/text.example')).dnssec).toBe(true);
});

test.each([
  [{ kind: 'Slave' }, 'cannot be a secondary'],
  [{ kind: 'Producer' }, 'Native or Master'],
  [{ masters: ['192.0.2.1'] }, 'masters'],
  [{ catalog: 'catalog.example.' }, 'catalog'],
  [{ presigned: true }, 'presigned'],
  [{ soa_edit: 'EPOCH' }, 'soa_edit'],
  [{ master_tsig_key_ids: ['key.'] }, 'master_tsig_key_ids'],
  [{ dnssec: true, nsec3param: '1 0 0 -' }, 'nsec3param'],
  [{ account: 'nul\0' }, 'account'],
  [{ zone: 'www 60 A 192.0.2.1\nbad 60 A x' }, 'line 2'],
  [{ zone: 'www 60 A 192.0.2.1\nother.test. 60 A 192.0.2.1' }, 'line 2'],
  [{ zone: 'www 60 A 192.0.2.1', rrsets: [rrset('a.example.', 'A', 'DELETE')] }, 'not both'],
  [{ zone: 'www 60 A 192.0.2.1\n@ NS a.example.', nameservers: ['b.example.'] }, 'not both'],
])('a zone with %j is refused, and is not created', async (fields, reason) => {
  const { client, user, zonesPath } = await setUp('editor');
  expect(await client.send('POST', ZONES, { name: `${uniqueName('zone')}.example.`, ...fields })).toMatchObject({
    status: 422,
    body: { error: expect.stringContaining(reason) },
  });
  expect(await user.all(zonesPath)).toEqual([]);
});

test('PUT changes only the fields that it names, and DELETE deletes the zone', async () => {
  const { client, user, zone, url, www } = await setUpZone();
  await client.ok('PUT', url, { kind: 'Master', account: 'team' });
  await client.ok('PUT', url, { name: '', kind: '', masters: null, catalog: '', dnssec: true });
  expect(await client.ok('GET', ZONES)).toMatchObject([{ kind: 'Master', account: 'team', dnssec: true }]);
  for (const refused of [{ kind: 'Slave' }, { rrsets: [rrset(www, 'A', 'REPLACE', '192.0.2.1')] }])
    expect((await client.send('PUT', url, refused)).status).toBe(422);

  expect((await client.send('DELETE', url)).status).toBe(204);
  expect((await user.send('GET', zone.path)).status).toBe(404);
});

test('PowerDNS keeps the portal’s mark and kind, and its private keys are never returned', async () => {
  const { client: offline, zone, url } = await setUpZone();
  const connected = await apiOn(api.services.database, { powerDns });
  onTestFinished(() => connected.services.stop());
  const client = new Client(connected.fetch, offline.headers);
  expect(await client.ok('GET', `${url}/cryptokeys`)).toEqual([]);

  await client.ok('PUT', url, { kind: 'Master', account: 'team', dnssec: true });
  await expect.poll(() => client.ok('GET', `${url}/cryptokeys`), { timeout: 30_000 }).toHaveLength(1);
  const key = await client.ok('GET', `${url}/cryptokeys/1`);
  expect(key).toMatchObject({ id: 1, active: true, keytype: 'csk', ds: [FAKE_DS] });
  expect(JSON.stringify(key)).not.toContain(FAKE_PRIVATE_KEY);
  expect(powerDns.zones.get(zone.name)).toMatchObject({ kind: 'Native', account: expect.stringMatching(/^portal-/) });
});

test('a zone is exported as text, or as JSON if the client asks for that', async () => {
  const { client, zone, url } = await setUpZone();
  await zone.put('www', 'A', '192.0.2.1');
  const text = await client.ok('GET', `${url}/export`);
  expect(text).toContain('192.0.2.1');
  expect(await client.ok('GET', `${url}/export`, undefined, { accept: 'application/json' })).toEqual({ zone: text });
});

test('search-data matches whole names, values and comments, and finds only what the caller may read', async () => {
  const { client, user, zone, www, patch } = await setUpZone();
  await zone.import(`a CNAME www\nwww A 192.0.2.1 ; Web\nwww A 192.0.2.10\n_acme-challenge TXT proof`);
  await patch(rrset(`t.${zone.name}.`, 'TXT', 'REPLACE', '"café"'));
  const search = (query: string, as = client) => as.ok('GET', `${SERVER_PATH}/search-data?q=${query}`);
  const found = async (query: string, as = client) =>
    (await search(query, as)).map(({ content, name }: any) => content ?? name);

  expect(await search('192.0.2.1')).toEqual([
    {
      object_type: 'record',
      name: www,
      type: 'A',
      ttl: 3600,
      content: '192.0.2.1',
      disabled: false,
      zone: `${zone.name}.`,
      zone_id: `${zone.name}.`,
    },
  ]);
  expect(await found(`WWW.${zone.name}`)).toEqual(['192.0.2.1', '192.0.2.10', www, 'Web']);
  expect(await found(`${www}&max=2`)).toEqual(['192.0.2.1', '192.0.2.10']);
  expect(await found('192.*.1%3F')).toEqual(['192.0.2.10']);
  expect([await found('*caf%C3%A9*'), await found('%25'), await found('192.0.2._')]).toEqual([['"café"'], [], []]);
  expect(await found('*&object_type=zone')).toEqual([`${zone.name}.`]);

  const limited = keyed((await user.ok('POST', `${zone.path}/certificate-tokens`, { name: 'c' })).token);
  expect(await found('*', limited)).toEqual([`${zone.name}.`, '"proof"']);
  expect(await found('*', (await setUp()).client)).toEqual([]);
  expect((await client.send('GET', `${SERVER_PATH}/search-data?q=`)).status).toBe(422);
});
