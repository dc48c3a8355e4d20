import { expect, test, vi } from 'vitest';
import { PER_MINUTE } from '../../../middleware/rate-limit';
import { Client, withToken } from '../../../testing/client';
import { clientAt } from '../../../testing/middleware-app';
import { apiOn, startTestApi } from '../../../testing/test-api';

const api = await startTestApi();
const basic = (token: string) => ({ authorization: `Basic ${btoa(`any:${token}`)}` });

async function setUp() {
  const tenant = await api.tenant();
  const zone = await tenant.createZone();
  const createToken = (hostname: string) =>
    tenant.user.send('POST', `${zone.path}/dynamic-dns-tokens`, { name: hostname, hostname });
  const { token, hostname } = (await createToken('Home')).body;
  const update = async (query: string, from = '198.51.100.1') =>
    (await clientAt(api.app, from).send('GET', `/nic/update?${query}`, undefined, basic(token))).body;
  return { ...tenant, zone, createToken, token, update, home: `hostname=${hostname}` };
}

test('an update is published and is in the history, and a repeated one is not', async () => {
  const { user, zone, token, update, home } = await setUp();
  const wake = vi.spyOn(api.services.jobs, 'wake').mockClear();
  expect(await update(`${home}&myip=192.0.2.9`)).toBe('good 192.0.2.9\n');
  expect(await update(`${home}.&myip=192.0.2.9`)).toBe('nochg 192.0.2.9\n');
  expect(wake).toHaveBeenCalledOnce();
  expect(await zone.find('home', 'A')).toMatchObject({ ttl: 60, values: ['192.0.2.9'] });
  expect(await user.all(`${zone.path}/changes`)).toMatchObject([{ author: { name: 'Home' } }, { number: 1 }]);
  for (const secret of [token, basic(token).authorization]) expect(JSON.stringify(api.logs)).not.toContain(secret);
});

test('an update keeps the TTL, the comment and the other address family', async () => {
  const { zone, update, home } = await setUp();
  await zone.import('home 900 A 192.0.2.1 ; Router\nhome 900 AAAA 2001:db8::1');
  await update(`${home}&myip=192.0.2.9`);
  expect(await zone.find('home', 'A')).toMatchObject({ ttl: 900, comment: 'Router' });
  expect(await zone.lines()).toEqual(['home A 192.0.2.9', 'home AAAA 2001:db8::1']);
});

test.each([
  ['', '198.51.100.1', ['A 198.51.100.1']],
  ['myip=&myipv6=', '2001:db8::7', ['AAAA 2001:db8::7']],
  ['myip=2001:DB8:0::1', '198.51.100.1', ['AAAA 2001:db8::1']],
  ['myip=::ffff:192.0.2.1', '198.51.100.1', ['A 192.0.2.1']],
  ['myipv6=2001:db8::1', '198.51.100.1', ['AAAA 2001:db8::1']],
  ['myip=192.0.2.1,2001:db8::1', '198.51.100.1', ['A 192.0.2.1', 'AAAA 2001:db8::1']],
  ['myip=192.0.2.1&myipv6=2001:db8::1', '198.51.100.1', ['A 192.0.2.1', 'AAAA 2001:db8::1']],
  ['myip=0.0.0.0,2001:db8::1', '198.51.100.1', ['AAAA 2001:db8::1']],
  ['myip=192.0.2.1&myipv6=::', '198.51.100.1', ['A 192.0.2.1']],
  ['myip=192.0.2.1,2001:db8::/56', '198.51.100.1', ['A 192.0.2.1']],
  ['myip=no&myipv6=2001:db8::1', '198.51.100.1', ['AAAA 2001:db8::1']],
  ['myipv4=192.0.2.1&myipv6=2001:db8::1', '198.51.100.1', ['A 192.0.2.1', 'AAAA 2001:db8::1']],
  ['ip=192.0.2.1', '198.51.100.1', ['A 192.0.2.1']],
  ['ipv4=192.0.2.1&ipv6=2001:db8::1', '198.51.100.1', ['A 192.0.2.1', 'AAAA 2001:db8::1']],
  ['myip=192.0.2.1&ip=192.0.2.2', '198.51.100.1', ['A 192.0.2.1']],
])('“%s” from %s sets %j', async (query, from, records) => {
  const { zone, update, home } = await setUp();
  expect(await update(`${home}&${query}`, from)).toMatch(/^good /);
  expect(await zone.lines()).toEqual(records.map((record) => `home ${record}`));
});

test('each host name gets its own answer, and a hidden name looks like one that does not exist', async () => {
  const { zone, update, home } = await setUp();
  const hidden = await (await api.tenant()).createZone();
  const names = [`www.${zone.name}`, hidden.name, 'absent.example', 'home', `*.${zone.name}`, 'a..b', 'a%00.b'];
  expect((await update(`${home},${names.join(',')}`)).trim().split('\n')).toEqual([
    'good 198.51.100.1',
    ...Array(3).fill('nohost'),
    ...Array(4).fill('notfqdn'),
  ]);
});

test('a request that cannot be carried out changes nothing', async () => {
  const { zone, update, home } = await setUp();
  expect(await update('myip=192.0.2.1')).toBe('notfqdn\n');
  expect(await update(Array(21).fill(home).join('&'))).toBe('numhost\n');
  for (const query of ['myip=192.0.2', 'myip=no', 'ip=0.0.0.0', 'myip=0:0::0', 'myip=::ffff:0.0.0.0'])
    expect(await update(`${home}&${query}`)).toBe('dnserr\n');
  expect(await update(`${home}&offline=yes`)).toBe('!donator\n');
  await zone.put('home', 'CNAME', 'example.net.');
  expect(await update(home)).toBe('dnserr\n');
  expect(await zone.lines()).toEqual(['home CNAME example.net.']);
});

test('/v3/update is the same protocol, and takes no session cookie either', async () => {
  const { user, zone, token, home } = await setUp();
  const path = `/v3/update?${home}&myip=192.0.2.9`;
  expect((await user.send('GET', path)).body).toBe('badauth\n');
  expect((await api.anonymous.send('GET', path, undefined, basic(token))).body).toBe('good 192.0.2.9\n');
  expect(await zone.lines()).toEqual(['home A 192.0.2.9']);
});

test('only Basic authentication is accepted, and not from another site’s page', async () => {
  const { user, zone, token, home } = await setUp();
  const path = `/nic/update?${home}&myip=192.0.2.9`;
  for (const client of [api.anonymous, user, withToken(api.fetch, token), new Client(api.fetch, basic('wrong'))]) {
    const { status, body, headers } = await client.send('GET', path);
    expect([status, body, headers.get('www-authenticate')]).toEqual([401, 'badauth\n', 'Basic realm="Dynamic DNS"']);
  }
  const fromPage = await api.anonymous.send('GET', path, undefined, {
    ...basic(token),
    'sec-fetch-site': 'cross-site',
  });
  expect([fromPage.status, await zone.lines()]).toEqual([403, []]);
});

test('wrong tokens are limited, and that does not block a valid token at the same address', async () => {
  const { token, home } = await setUp();
  const client = clientAt((await apiOn(api.services.database, { env: { RATE_LIMIT: 'on' } })).app, '192.0.2.1');
  const update = async (key: string) => (await client.send('GET', `/nic/update?${home}`, undefined, basic(key))).body;
  for (let count = 0; count < PER_MINUTE.failedSignIns; count++) expect(await update('wrong')).toBe('badauth\n');
  expect([await update('wrong'), await update(token)]).toEqual(['abuse\n', 'good 192.0.2.1\n']);
});

test('a token is for the addresses of exactly one name', async () => {
  const { zone, token, createZone, createToken } = await setUp();
  const limited = zone.as(withToken(api.fetch, token));
  expect((await limited.edit({ name: 'home', type: 'TXT', values: ['x'] })).status).toBe(403);
  expect((await createToken('@')).body.hostname).toBe(zone.name);
  expect((await createToken(`nas.${zone.name}`)).body.hostname).toBe(`nas.${zone.name}`);

  await createZone(`dev.${zone.name}`);
  for (const hostname of ['*', '*.home', 'a b', 'other.example.', 'dev', 'pc.dev'])
    expect((await createToken(hostname)).body.error.details).toMatchObject([{ field: 'hostname' }]);
});
