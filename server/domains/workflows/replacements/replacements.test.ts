import { expect, test } from 'vitest';
import { addMember, onZone, policyFor } from '../../../testing/client';
import { startTestApi } from '../../../testing/test-api';
import { matcherFor } from './matchers';

test.each([
  ['192.0.2.1', '198.51.100.1', '192.0.2.10', '192.0.2.10'],
  [
    '192.0.2.1',
    '198.51.100.1',
    '"v=spf1 ip4:192.0.2.1 ip4:192.0.2.11 -all"',
    '"v=spf1 ip4:198.51.100.1 ip4:192.0.2.11 -all"',
  ],
  ['192.0.2.1', '198.51.100.1', '192.0.2.1.example.com.', '192.0.2.1.example.com.'],
  ['192.0.2.0/25', '198.51.100.128/25', '192.0.2.77', '198.51.100.205'],
  ['192.0.2.0/25', '198.51.100.1', '192.0.2.77', '198.51.100.1'],
  ['192.0.2.0/25', '198.51.100.1', '192.0.2.200', '192.0.2.200'],
  ['2001:DB8:0::1', '2001:db8::2', '"v=spf1 ip6:2001:db8::1 -all"', '"v=spf1 ip6:2001:db8::2 -all"'],
  ['2001:db8:a::/48', '2001:db8:b::/48', '2001:db8:a:1::5', '2001:db8:b:1::5'],
  ['192.0.2.0/24', '198.51.100.7', '"v=spf1 ip4:192.0.2.0/24 -all"', '"v=spf1 ip4:198.51.100.7 -all"'],
  ['192.0.2.0/24', '198.51.100.7', '1:192.0.2.0/24', '1:198.51.100.7/32'],
  ['192.0.2.0/24', '198.51.100.0/24', '"ip4:192.0.2.128/25"', '"ip4:198.51.100.128/25"'],
  ['192.0.2.0/25', '198.51.100.0/25', '"ip4:192.0.2.0/24"', '"ip4:192.0.2.0/24"'],
  ['192.0.2.0', '198.51.100.7', '"ip4:192.0.2.0/24"', '"ip4:192.0.2.0/24"'],
  ['192.0.2.1', '198.51.100.7', '"ip4:192.0.2.1/32"', '"ip4:198.51.100.7/32"'],
  ['192.0.2.1', '198.51.100.7', '"http://192.0.2.1/8"', '"http://198.51.100.7/8"'],
  ['2001:db8::/48', '2001:db8:b::1', '"ip6:2001:db8::/64 ip6:2001:db8::/32"', '"ip6:2001:db8:b::1 ip6:2001:db8::/32"'],
  ['old.example.com.', 'new.example.com', '10 mail.old.example.com.', '10 mail.new.example.com.'],
  ['old.example.com', 'new.example.com', 'bold.example.com.', 'bold.example.com.'],
  ['old.example.com', 'new.example.com', 'old.example.com.au.', 'old.example.com.au.'],
  ['a(b', '$& c', '"a(b"', '"$& c"'],
])('replacing %s with %s turns %s into %s', (from, to, value, expected) => {
  const matcher = matcherFor(from);
  expect([matcher.matches(value), matcher.replacer(to)(value)]).toEqual([value !== expected, expected]);
});

const api = await startTestApi();
const tenant = await api.tenant();
const { user, orgPath } = tenant;
const [first, second] = [await tenant.createZone('a.test'), await tenant.createZone('b.test')];
await first.import('www A 192.0.2.1\nwww A 192.0.2.10\n@ TXT "v=spf1 ip4:192.0.2.1 -all"\nv6 AAAA 2001:db8::1');
await second.import('www A 192.0.2.1\nmail A 192.0.2.1\nother A 192.0.3.1');
await (await (await api.tenant()).createZone()).put('www', 'A', '192.0.2.1');

const find = async (query: string, as = user) =>
  (await as.all(`${orgPath}/records?${query}`, 2)).map(({ zone, name, type }) => `${name}.${zone} ${type}`);

test('records are found by name, value or block, only where the caller may read', async () => {
  expect(await find('value=192.0.2.8/29')).toEqual(['www.a.test A']);
  expect(await find('value=2001:db8::/32')).toEqual(['v6.a.test AAAA']);
  expect(await find('name=www.b')).toEqual(['www.b.test A']);
  const member = await addMember(tenant);
  await user.ok(
    'POST',
    `${orgPath}/policies`,
    policyFor(tenant, member, 'viewer', { ...onZone(second), condition: { names: ['mail'] } }),
  );
  expect(await find('value=192.0.2.1', member)).toEqual(['mail.b.test A']);
  expect(await member.ok('POST', `${orgPath}/replacements`, { value: '192.0.2.1', replaceWith: null })).toMatchObject({
    zones: [],
    skipped: [{ name: 'mail' }],
  });
});

test('a replacement or a deletion becomes one change request that keeps the other values', async () => {
  async function run(replacement: object) {
    const { zones, skipped } = await user.ok('POST', `${orgPath}/replacements`, replacement);
    await user.ok('POST', `${orgPath}/change-requests`, { zones, message: 'm' });
    return skipped;
  }
  expect((await user.send('POST', `${orgPath}/replacements`, { value: '192.0.2.1', replaceWith: '::1' })).status).toBe(
    400,
  );
  await run({ value: '192.0.2.1', replaceWith: '198.51.100.1', except: [{ zone: 'b.test', name: 'mail', type: 'A' }] });
  expect(await second.lines()).toEqual(['mail A 192.0.2.1', 'other A 192.0.3.1', 'www A 198.51.100.1']);
  expect(await run({ value: '198.51.100.1', replaceWith: null })).toMatchObject([{ name: '@', type: 'TXT' }]);
  expect(await first.lines()).toEqual([
    '@ TXT "v=spf1 ip4:198.51.100.1 -all"',
    'v6 AAAA 2001:db8::1',
    'www A 192.0.2.10',
  ]);
});

test('deleting a host leaves the policies that only mention it', async () => {
  const zone = await tenant.createZone('policies.test');
  await zone.import(
    '@ MX 1 gone.example.\n@ TXT "v=spf1 include:gone.example mx -all"\n_dmarc TXT "v=DMARC1;rua=mailto:a@gone.example"\nproof TXT "site=gone.example"',
  );
  async function deleting(value: string) {
    const body = { value, name: zone.name, replaceWith: null };
    const { zones, skipped } = await user.ok('POST', `${orgPath}/replacements`, body);
    return [zones[0].edits, skipped].map((sets) => sets.map(({ name, type }) => `${name} ${type}`));
  }
  expect(await deleting('gone.example')).toEqual([
    ['@ MX', 'proof TXT'],
    ['@ TXT', '_dmarc TXT'],
  ]);
  expect(await deleting('v=spf1')).toEqual([['@ TXT'], []]);
});

test('renumbering nameservers warns about their glue, and about one address for both', async () => {
  const zone = await tenant.createZone('glue.test');
  await zone.import('ns1 A 203.0.113.1\nns2 A 203.0.113.2\nwww A 203.0.113.200');
  await zone.put('@', 'NS', 'ns1.glue.test.', 'ns2.glue.test.');
  async function preview(value: string) {
    const { zones } = await user.ok('POST', `${orgPath}/replacements`, { value, replaceWith: '198.51.100.7' });
    return (await user.ok('POST', `${orgPath}/change-requests?dryRun=true`, { zones, message: 'm' })).plan;
  }
  expect(await preview('203.0.113.0/25')).toMatchObject({
    warnings: [expect.stringMatching(/ns1\.glue\.test, ns2\.glue\.test.*registrar/)],
    changes: [{ findings: [{ rule: 'nameservers-share-address' }] }],
  });
  expect((await preview('203.0.113.200')).warnings).toEqual([]);
});
