import { expect, test } from 'vitest';
import { startTestApi } from '../../../testing/test-api';
import { intentToUpdate } from './intent';

const tenant = await (await startTestApi()).tenant();
const { user } = tenant;
const path = `${tenant.orgPath}/templates`;

async function setUp(records: object[], file = '') {
  const zone = await tenant.createZone();
  if (file) await zone.import(file);
  const { id } = await user.ok('POST', path, { serviceName: 'Test', records });
  const firstUse = async () => (await user.all(`${zone.path}/template-uses`))[0];
  return {
    zone,
    firstUse,
    edit: (edited: object[]) => user.ok('PATCH', `${path}/${id}`, { records: edited }),
    apply: (body = {}, query = '') => user.send('POST', `${zone.path}/templates/${id}/apply${query}`, body),
    change: async (action: string) =>
      user.ok('POST', `${zone.path}/template-uses/${(await firstUse()).id}/${action}`, {}),
  };
}

const a = (host, groupId?) => ({ type: 'A', host, pointsTo: '192.0.2.9', groupId });
const spfm = (spfRules) => ({ type: 'SPFM', host: '@', spfRules });
const txt = (data) => ({ type: 'TXT', host: '@', data });
const spfLines = (terms) => (terms ? [`@ TXT "v=spf1 ${terms}"`] : []);

test('a target of one label is a name next to the template’s records', async () => {
  const { zone, apply } = await setUp([{ type: 'MX', host: '@', priority: 1, pointsTo: 'mail' }]);
  await apply();
  await apply({ host: 'shop' });
  expect(await zone.lines()).toEqual([`@ MX 1 mail.${zone.name}.`, `shop MX 1 mail.shop.${zone.name}.`]);
});

test.each([
  ['', spfm('mx -all'), 'mx -all', 0],
  ['a ~all', spfm('mx -all'), 'a mx ~all', 1],
  ['', spfm('redirect=r.example'), 'redirect=r.example', 0],
  ['a -all', spfm('redirect=r.example'), 'a include:r.example -all', 0],
  ['redirect=q.example', spfm('redirect=r.example'), 'include:r.example redirect=q.example', 0],
  ['', txt('v=spf1 mx -all'), 'mx -all', 0],
  ['a -all', txt('v=spf1 mx -all'), 'a mx -all', 0],
])('the SPF record “%s” with %j becomes “%s”', async (before, record, after, warnings) => {
  const { zone, apply, change, firstUse } = await setUp([record], spfLines(before).join(''));
  expect((await apply({}, '?dryRun=true')).body.plan.warnings).toHaveLength(warnings);
  await apply();
  await change('update');
  expect([await zone.lines(), (await firstUse()).missing]).toEqual([spfLines(after), []]);
  await change('remove');
  expect(await zone.lines()).toEqual(spfLines(before));
});

test('an SPF record that allows no sender replaces the one that is there', async () => {
  const { zone, apply } = await setUp([txt('v=spf1 -all')], '@ TXT "v=spf1 mx ~all"');
  await apply();
  expect(await zone.lines()).toEqual(spfLines('-all'));
});

test('applying again can drop a group', async () => {
  const { zone, apply, firstUse } = await setUp([a('one', 'first'), a('two', 'second')]);
  await apply();
  await apply({ groups: ['second'], replaceGroups: true });
  expect([await zone.lines(), (await firstUse()).groups]).toEqual([['two A 192.0.2.9'], ['second']]);
});

test('a renamed group keeps its records, and a deleted one is not mistaken for another', async () => {
  const { zone, apply, edit, change, firstUse } = await setUp([a('one', 'first'), a('two', 'second')]);
  await apply({ groups: ['first'] });
  await edit([a('one', 'renamed'), a('two', 'second')]);
  await change('update');
  expect([await zone.lines(), (await firstUse()).groups]).toEqual([['one A 192.0.2.9'], ['renamed']]);
  await edit([a('two', 'second')]);
  expect((await change('update?dryRun=true')).plan.warnings).toEqual([expect.stringContaining('renamed')]);
  await change('update');
  expect(await zone.lines()).toEqual([]);
});

test('a host is a full name only with a final dot', async () => {
  const { zone, apply } = await setUp([a('%fqdn%'), a('x.%fqdn%.')]);
  expect((await apply({}, '?dryRun=true')).body.plan.warnings).toEqual([expect.stringContaining('name twice')]);
  await apply();
  expect(await zone.lines()).toEqual([`${zone.name}.${zone.name}. A 192.0.2.9`, 'x A 192.0.2.9']);
});

test('a record that a use has at such a full name stays there', () => {
  const template = { id: 't', revision: 1, source: { serviceName: 't', records: [a('x.%fqdn%')] } };
  const added = [{ name: 'x', type: 'A' as const, value: '192.0.2.9' }];
  const use = { id: 'u', templateId: 't', host: '@', variables: {}, groups: null, digest: '', added };
  expect(intentToUpdate(template, 'example.com', use, {}).records).toMatchObject([{ name: 'x' }]);
});

test('a variable may be empty, unless that leaves no target', async () => {
  const { zone, apply } = await setUp([txt('key=%suffix%'), { type: 'CNAME', host: 'www', pointsTo: '%target%' }]);
  const refused = await apply({ variables: { suffix: '', target: '' } });
  expect(refused.body.error.details).toMatchObject([{ field: 'variables.target' }]);
  await apply({ variables: { suffix: '', target: 't.example' } });
  expect(await zone.lines()).toEqual(['@ TXT "key="', 'www CNAME t.example.']);
});

test('a use lists the record sets that lost its values, until it is updated', async () => {
  const { zone, apply, change, firstUse } = await setUp([a('new'), a('old'), spfm('mx')], 'old A 192.0.2.9');
  await apply();
  await zone.put('new', 'A');
  await zone.put('old', 'A', '192.0.2.1');
  await zone.put('@', 'TXT', 'v=spf1 a -all');
  expect((await firstUse()).missing).toEqual(['new A', 'old A', '@ TXT']);
  await change('update');
  expect((await firstUse()).missing).toEqual([]);
});
