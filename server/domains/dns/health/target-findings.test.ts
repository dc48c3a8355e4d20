import { expect, test } from 'vitest';
import { aliasAnswers } from '../../../db/tables/aliases';
import { finishExaminations } from '../../../testing/jobs';
import { startTestApi } from '../../../testing/test-api';

const api = await startTestApi();
const { user, createZone } = await api.tenant();

async function findingsIn(zone) {
  await finishExaminations(api);
  const { health } = await user.ok('GET', zone.path);
  const { items } = await user.ok('GET', `${zone.path}/findings`);
  expect(health.errors + health.warnings).toBe(items.length);
  return items.map(({ rule, name, type }) => `${rule} ${name} ${type}`);
}

test.each(['another zone', 'a subzone'])('a target in %s is followed as it comes and goes', async (where) => {
  const zone = await createZone();
  const other = await createZone(where === 'a subzone' ? `dev.${zone.name}` : undefined);
  await zone.put('www', 'CNAME', `app.eu.${other.name}.`);
  expect(await findingsIn(zone)).toEqual(['dangling-target www CNAME']);
  await other.put('app.eu', 'A', '192.0.2.1');
  expect(await findingsIn(zone)).toEqual([]);
  await other.put('app.eu', 'A');
  expect(await findingsIn(zone)).toEqual(['dangling-target www CNAME']);
  await other.put('*', 'A', '192.0.2.1');
  expect(await findingsIn(zone)).toEqual([]);
});

test('a preview names a target that is missing from another zone', async () => {
  const [zone, other] = [await createZone(), await createZone()];
  const edits = [{ name: 'www', type: 'CNAME', add: [`app.${other.name}.`] }];
  const { findings } = await user.ok('POST', `${zone.path}/changes?dryRun=true`, { edits });
  expect(findings).toMatchObject([{ rule: 'dangling-target', name: 'www' }]);
});

test('another organization’s records are not looked at', async () => {
  const [zone, foreign] = [await createZone(), await (await api.tenant()).createZone()];
  await zone.put('www', 'CNAME', `app.${foreign.name}.`);
  expect(await findingsIn(zone)).toEqual([]);
});

test('an ALIAS that serves an earlier answer has a finding', async () => {
  const zone = await createZone();
  await zone.put('@', 'ALIAS', 'lb.example.net.');
  const [zoneId, now] = [(await user.ok('GET', zone.path)).id, new Date()];
  const answer = {
    target: 'lb.example.net.',
    addresses: { A: ['192.0.2.1'], AAAA: [] },
    answeredAt: now,
    refreshAt: now,
  };
  await api.services.database.db
    .insert(aliasAnswers)
    .values({ zoneId, name: '@', ...answer, error: 'It has no address.' });
  expect(await findingsIn(zone)).toEqual(['stale-alias @ ALIAS']);
});

test('the preview of a deletion names the subzones that stay', async () => {
  const zone = await createZone();
  await createZone(`dev.${zone.name}`);
  const { warnings } = await user.ok('DELETE', `${zone.path}?dryRun=true`);
  expect(warnings).toEqual([expect.stringContaining(`Its subzones are not deleted: dev.${zone.name}.`)]);
});
