import { expect, test } from 'vitest';
import { addMember, type Client, onZone, policyFor } from '../../../testing/client';
import { startTestApi } from '../../../testing/test-api';

const api = await startTestApi();
const [tenant, stranger] = [await api.tenant(), await api.tenant()];
const { user, org, orgPath } = tenant;
const [shop, books] = [await tenant.createZone('shop.test'), await tenant.createZone('bücher.test')];
await shop.import(
  'www A 192.0.2.7\nnear A 192.0.2.70\n@ TXT "v=spf1 ip4:192.0.2.7 ip6:2001:db8::7 -all"\nsix AAAA 2001:db8::7\nfar AAAA 2001:db8::70\n_acme-challenge TXT 192.0.2.7',
);
await books.import('www A 192.0.2.7\nodd TXT "100%_sure"');
await (await stranger.createZone('theirs.test')).import('www A 192.0.2.7');
const deleted = await tenant.createZone('deleted.test');
await deleted.import('www A 192.0.2.7');
await user.ok('DELETE', deleted.path);

const records = async (client: Client, search: string) =>
  (await client.all(`/api/search/records?search=${encodeURIComponent(search)}`, 2)).map(
    ({ zone, name, type }) => `${zone} ${name} ${type}`,
  );
const places = async (client: Client, search: string) =>
  (await client.ok('GET', `/api/search/places?search=${encodeURIComponent(search)}`)).items.map(
    ({ displayName }: any) => displayName,
  );

test.each([
  ['192.0.2.7', ['shop.test @ TXT', 'shop.test _acme-challenge TXT', 'shop.test www A', `${books.name} www A`]],
  ['2001:DB8:0::7', ['shop.test @ TXT', 'shop.test six AAAA']],
  ['WWW.shop.test.', ['shop.test www A']],
  ['www.bücher.test', [`${books.name} www A`]],
  ['nea', ['shop.test near A']],
  ['%_', [`${books.name} odd TXT`]],
  ['fe80::1%eth0', []],
  ['a..b \\', []],
])('a search for %s finds records only in the caller’s zones that are not deleted', async (search, found) => {
  expect(await records(user, search)).toEqual(found);
});

test('a grant with a condition finds only matching records, and only in its own zone', async () => {
  const member = await addMember(tenant);
  expect([await records(member, '192.0.2.7'), await places(member, '')]).toEqual([[], [org]]);
  await user.ok(
    'POST',
    `${orgPath}/policies`,
    policyFor(tenant, member, 'viewer', { ...onZone(shop), condition: { types: ['TXT'], names: ['_acme*'] } }),
  );
  await user.ok(
    'POST',
    `${orgPath}/policies`,
    policyFor(tenant, member, 'viewer', { ...onZone(books), condition: { types: ['A'] } }),
  );
  expect(await records(member, '192.0.2.7')).toEqual(['shop.test _acme-challenge TXT', `${books.name} www A`]);
  expect(await records(member, 'www.shop.test')).toEqual([]);
});

test('place search returns only the caller’s resources, closest match first', async () => {
  for (const letter of 'abcdefghi') await tenant.createZone(`${letter}.shop.test`);
  expect((await places(user, 'shop.test')).slice(0, 2)).toEqual(['shop.test', 'a.shop.test']);
  expect([await places(user, 'bücher'), await places(user, `${org}/prod`)]).toEqual([['bücher.test'], ['production']]);
  expect([await places(user, 'theirs'), await places(user, stranger.org), await places(user, 'deleted')]).toEqual([
    [],
    [],
    [],
  ]);
});

test('an address finds its PTR record, also in the zone of a part of a network', async () => {
  const [whole, part] = [await tenant.createZone('198.51.100.0/24'), await tenant.createZone('203.0.113.64/26')];
  const six = await tenant.createZone('2001:db8:5::/48');
  await whole.import('7 PTR a.example.\n70 PTR b.example.');
  await part.put('70', 'PTR', 'c.example.');
  await six.put(`7${'.0'.repeat(19)}`, 'PTR', 'd.example.');
  expect(await records(user, '198.51.100.7')).toEqual([`${whole.name} 7 PTR`]);
  expect(await records(user, '203.0.113.70')).toEqual([`${part.name} 70 PTR`]);
  expect(await records(user, '2001:db8:5::7')).toEqual([`${six.name} 7${'.0'.repeat(19)} PTR`]);
});

test.each([
  ['aaaa', ['far AAAA', 'six AAAA']],
  ['@ TXT', ['@ TXT']],
  ['192.0.2.7', ['@ TXT', '_acme-challenge TXT', 'www A']],
  ['192.0.2.', ['@ TXT', '_acme-challenge TXT', 'near A', 'www A']],
  ['2001:db8::', ['@ TXT', 'far AAAA', 'six AAAA']],
])('a search for %s in a zone finds %j', async (search, found) => {
  const sets = await user.all(`${shop.path}/records?search=${encodeURIComponent(search)}`);
  expect(sets.map(({ name, type }) => `${name} ${type}`)).toEqual(found);
});
