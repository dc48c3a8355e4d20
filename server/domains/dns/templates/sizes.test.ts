import { range } from 'es-toolkit';
import { expect, test } from 'vitest';
import { startTestApi } from '../../../testing/test-api';

const api = await startTestApi();
const { user, orgPath, createZone } = await api.tenant();

const create = async (records: object[]) =>
  (await user.ok('POST', `${orgPath}/templates`, { serviceName: 'Large', records })).id;
const apply = async (records: object[], variables = {}) =>
  user.send('POST', `${(await createZone()).path}/templates/${await create(records)}/apply`, { variables });
const texts = (count: number, data: string) => range(count).map((n) => ({ type: 'TXT', host: `h${n}`, data }));
const spf = (count: number) =>
  range(count).map((n) => ({
    type: 'SPFM',
    host: '@',
    spfRules: range(200)
      .map((m) => `a:h${n}-${m}.test`)
      .join(' '),
  }));

test.each([
  ['one record', texts(1, '%a%'.repeat(10_000)), '40,000,000'],
  ['many records', texts(500, '%a%'), '2,000,000'],
])('the uses of a long variable in %s are measured before they are filled in', async (_, records, length) => {
  expect((await apply(records, { a: 'x'.repeat(4000) })).body.error.details).toEqual([
    {
      field: 'variables',
      message: `The variables would put ${length} characters into the records. The limit is 500,000.`,
    },
  ]);
});

test('each of 500 records can have a variable of 1,000 characters', async () => {
  expect((await apply(texts(500, '%a%'), { a: 'x'.repeat(1000) })).body.summary.added).toBe(500);
});

test('thousands of SPF terms are merged, until the record is too long to serve', async () => {
  expect((await apply(spf(10))).status).toBe(200);
  expect((await apply(spf(200))).body.error.message).toContain('longer than 32,768 characters');
});

test('a plan for many zones skips those that no change request could carry', async () => {
  const zones = [];
  for (const _ of range(20)) zones.push((await createZone()).name);
  const id = await create(texts(30, 'x'.repeat(30_000)));
  const plan = await user.ok('POST', `${orgPath}/templates/${id}/plan`, { zones });
  expect(plan.skipped).toMatchObject([{ reason: expect.stringContaining('is full') }]);
});
