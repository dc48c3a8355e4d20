import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addressAt, ptrOwnerIn } from '../../../contract/dns/reverse-zones';
import { createTeam } from '../../../testing/change-requests';
import { addMember, onZone, policyFor } from '../../../testing/client';
import { finishExaminations } from '../../../testing/jobs';
import { startTestApi } from '../../../testing/test-api';
import { examineAfresh } from '../health/jobs';

const api = await startTestApi();
let blocks = 0;

/** A zone with `autoPtr`, and a /24 of its own. */
async function setUp() {
  const team = await createTeam(api);
  const net = `10.${++blocks}.0`;
  const [zone, reverse] = [await team.createZone(), await team.createZone(`${net}.0/24`)];
  await team.user.ok('PATCH', zone.path, { autoPtr: true });
  const ptrs = async (of = reverse) => (await of.lines()).map((line) => line.replace(`.${zone.name}.`, ''));
  return { ...team, zone, reverse, net, ptrs };
}

test.each([
  ['2.0.192.in-addr.arpa', '192.0.2.70', '70'],
  ['192.in-addr.arpa', '192.0.2.70', '70.2.0'],
  ['64/26.2.0.192.in-addr.arpa', '192.0.2.70', '70'],
  ['64-26.2.0.192.in-addr.arpa', '192.0.2.127', '127'],
  ['0-31.2.0.192.in-addr.arpa', '192.0.2.31', '31'],
  ['70.2.0.192.in-addr.arpa', '192.0.2.70', '@'],
  ['8.b.d.0.1.0.0.2.ip6.arpa', '2001:db8::1', `1${'.0'.repeat(23)}`],
  ['64/26.2.0.192.in-addr.arpa', '192.0.2.128', undefined],
  ['2.0.192.in-addr.arpa', '192.0.12.1', undefined],
])('in %s, %s is at %s', (zone, address, owner) => {
  expect(ptrOwnerIn(zone, address)).toBe(owner);
  expect(owner && addressAt(zone, owner)).toBe(owner && address);
});

test('a PTR follows its address, and undo takes both back', async () => {
  const { zone, net, ptrs, user, reverse } = await setUp();
  const edits = [{ name: 'www', type: 'A', ttl: 300, values: [`${net}.1`], baseVersion: null }];
  const preview = await user.ok('POST', `${zone.path}/changes?dryRun=true`, { edits });
  expect([preview.ptr, await ptrs()]).toEqual([
    [{ address: `${net}.1`, name: `www.${zone.name}.`, outcome: 'added', zone: reverse.name }],
    [],
  ]);
  await zone.edit(...edits);
  const { number } = await zone.put('www', 'A', `${net}.2`);
  expect(await ptrs()).toEqual(['2 PTR www']);
  await user.ok('POST', `${zone.path}/changes/${number}/revert`, {});
  expect(await ptrs()).toEqual(['1 PTR www']);

  const { version } = await zone.find('www', 'A');
  await zone.edit({ ...edits[0], values: [], baseVersion: version }, { ...edits[0], name: 'renamed' });
  expect(await ptrs()).toEqual(['1 PTR renamed']);
  await zone.put('renamed', 'A');
  expect(await ptrs()).toEqual([]);
});

test('the first name keeps the PTR, a person’s stays, and TTLs and wildcards change nothing', async () => {
  const { zone, reverse, net, ptrs, user } = await setUp();
  await reverse.put(`${net}.3`, 'PTR', `mine.${zone.name}.`);
  await zone.put('first', 'A', `${net}.1`);
  expect((await zone.put('second', 'A', `${net}.1`)).ptr).toMatchObject([
    { outcome: 'skipped', reason: expect.stringContaining('first.') },
  ]);
  await zone.put('mine', 'A', `${net}.3`);
  const { lastChange } = await user.ok('GET', reverse.path);

  await zone.put('second', 'A');
  await zone.put('mine', 'A');
  await zone.put('*', 'A', `${net}.2`);
  await zone.edit({
    name: 'first',
    type: 'A',
    ttl: 5,
    comment: 'x',
    values: [`${net}.1`],
    baseVersion: (await zone.find('first', 'A')).version,
  });
  expect([await ptrs(), (await user.ok('GET', reverse.path)).lastChange]).toEqual([
    ['1 PTR first', '3 PTR mine'],
    lastChange,
  ]);
});

test('the longest match wins, classless and IPv6 too, and never another organization’s zone', async () => {
  const { zone, net, ptrs, createZone } = await setUp();
  const [classless, v6] = [await createZone(`${net}.64/26`), await createZone(`2001:db8:${blocks}::/48`)];
  const foreign = await (await api.tenant()).createZone('172.16.0.0/16');
  const { ptr } = await zone.put('www', 'A', `${net}.70`, `${net}.1`, '172.16.0.1');
  await zone.put('www', 'AAAA', `2001:db8:${blocks}::1`);
  expect([await ptrs(classless), await ptrs(v6), await ptrs(foreign)]).toEqual([
    ['70 PTR www'],
    [`1${'.0'.repeat(19)} PTR www`],
    [],
  ]);
  expect((await ptrs()).filter((line) => line.includes('PTR'))).toEqual(['1 PTR www']);
  expect(ptr).toContainEqual(expect.objectContaining({ address: '172.16.0.1', outcome: 'skipped' }));
});

test('without the right or the review, the forward record is saved and the result says why', async () => {
  const team = await setUp();
  const { zone, reverse, net, ptrs, user } = team;
  const member = await addMember(team);
  await user.ok('POST', `${team.orgPath}/policies`, policyFor(team, member, 'dns-editor', onZone(zone)));
  expect((await zone.as(member).put('a', 'A', `${net}.1`)).ptr).toEqual([
    { address: `${net}.1`, name: `a.${zone.name}.`, outcome: 'skipped', reason: 'You may not change this PTR record.' },
  ]);
  await user.ok('PATCH', reverse.path, { requireReview: true });
  expect((await zone.put('b', 'A', `${net}.2`)).ptr).toMatchObject([
    { outcome: 'skipped', reason: 'The reverse zone requires review.' },
  ]);
  expect([(await zone.lines()).length, await ptrs()]).toEqual([2, []]);
});

test('a change request shows its PTR records, and waits for the reverse zone’s review', async () => {
  const { zone, reverse, net, ptrs, user, author, reviewer, act, path } = await setUp();
  await user.ok('PATCH', reverse.path, { requireReview: true });
  const edit = (name, type, value) => [{ name, type, ttl: 300, values: [value], baseVersion: null }];
  const zones = [
    { name: zone.name, edits: edit('www', 'A', `${net}.1`) },
    { name: reverse.name, edits: edit('9', 'PTR', 'x.example.') },
  ];
  const request = await author.send('POST', path, { message: 'm', zones });
  expect([request.body.state, request.body.summary.added]).toEqual(['open', 3]);
  await act(reviewer, request, 'approve');
  expect(await ptrs()).toEqual(['1 PTR www', '9 PTR x.example.']);
});

test('a reverse zone takes an address as a name, unless it is outside the zone', async () => {
  const { reverse, net } = await setUp();
  await reverse.put(`${net}.5`, 'PTR', 'x.example.');
  expect(await reverse.lines(`search=${net}.5`)).toEqual(['5 PTR x.example.']);
  expect((await reverse.edit({ name: '192.0.2.5', type: 'PTR', values: ['x.example.'] })).body.error.message).toContain(
    'outside the zone',
  );
});

test('disagreements are findings, and the missing PTR records are created in bulk', async () => {
  const { zone, reverse, net, ptrs, user, createZone } = await setUp();
  await user.ok('PATCH', zone.path, { autoPtr: false });
  await zone.put('first', 'A', `${net}.1`);
  await zone.import(`another 300 A ${net}.1\nmoved 300 A ${net}.2\n* 300 A ${net}.3`);
  await reverse.import(`2 300 PTR first.${zone.name}.\n4 300 PTR elsewhere.example.`);
  await user.ok('PATCH', zone.path, { autoPtr: true });
  const findings = async (of) =>
    (await user.all(`${of.path}/findings?search=ptr`)).map(({ name, rule }) => `${name} ${rule}`);
  expect(await findings(zone)).toEqual(['another missing-ptr', 'first missing-ptr', 'moved ptr-mismatch']);
  expect(await findings(reverse)).toEqual(['2 ptr-mismatch']);

  const { preview, summary } = await user.ok('POST', `${reverse.path}/missing-ptrs?dryRun=true`, {});
  expect([summary.added, (await ptrs()).length]).toEqual([1, 2]);
  await user.ok('POST', `${reverse.path}/missing-ptrs`, { preview });
  expect((await ptrs())[0]).toBe('1 PTR first');
  await finishExaminations(api);
  expect(await findings(zone)).toEqual(['moved ptr-mismatch']);

  const { warnings } = (await user.ok('GET', zone.path)).health;
  await user.ok('DELETE', reverse.path);
  await finishExaminations(api);
  expect((await user.ok('GET', zone.path)).health.warnings).toBe(warnings - 1);
  expect((await user.send('POST', `${(await createZone()).path}/missing-ptrs`, {})).status).toBe(400);
});

test('the findings that are kept up edit by edit equal those of a full comparison', async () => {
  const { zone, reverse, net, user, createZone } = await setUp();
  const reverse6 = await createZone('::ffff:0:0/96');
  const findings = async () => {
    await finishExaminations(api);
    const lists = await Promise.all([zone, reverse, reverse6].map(({ path }) => user.all(`${path}/findings`)));
    return lists.map((list) => list.filter(({ rule }) => rule.includes('ptr')));
  };
  const [hosts, name] = [fc.subarray(['1', '2', '3']), fc.constantFrom('a', 'b', '*')];
  const targets = fc.subarray([`a.${zone.name}.`, `c.${zone.name}.`, 'elsewhere.example.'], { maxLength: 1 });
  const host = fc.constantFrom('1', '2', '3');
  const edit: fc.Arbitrary<any[]> = fc.oneof(
    fc.tuple(name, hosts).map(([at, all]) => [zone, at, 'A', all.map((each) => `${net}.${each}`)]),
    fc.tuple(name, hosts).map(([at, all]) => [zone, at, 'AAAA', all.map((each) => `::ffff:10.0.0.${each}`)]),
    fc.tuple(host, targets).map(([at, values]) => [reverse, at, 'PTR', values]),
    fc.tuple(host, targets).map(([at, values]) => [reverse6, `${at}.0.0.0.0.0.a.0`, 'PTR', values]),
  );
  const rules = new Set();
  await findings();
  for (const edits of fc.sample(fc.array(edit, { minLength: 1, maxLength: 3 }), 25)) {
    for (const [target, at, type, values] of edits)
      if (values.length > 0 || (await target.find(at, type))) await target.put(at, type, ...values);
    const keptUp = await findings();
    await examineAfresh(api.services.database.db, [await user.ok('GET', zone.path)]);
    expect(keptUp).toEqual(await findings());
    for (const { rule, type } of keptUp.flat()) rules.add(`${rule} ${type}`);
  }
  expect([...rules]).toEqual(expect.arrayContaining(['ptr-mismatch PTR', 'ptr-mismatch A', 'ptr-mismatch AAAA']));
});
