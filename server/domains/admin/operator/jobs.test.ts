import { eq, sql } from 'drizzle-orm';
import { expect, onTestFinished, test } from 'vitest';
import { zoneHealth } from '../../../db/tables/health';
import { jobs } from '../../../db/tables/jobs';
import { withToken } from '../../../testing/client';
import { startTestApi } from '../../../testing/test-api';

const METRICS_TOKEN = 'a token for the metrics';
const api = await startTestApi({ env: { METRICS_TOKEN } });
const { operator } = api;
const { db } = api.services.database;
const { user, createZone } = await api.tenant();

const PATH = '/api/operator/jobs';
const readMetrics = () => withToken(api.fetch, METRICS_TOKEN).ok('GET', '/_metrics');

/** No mail server is set, so nothing runs these jobs. */
async function addMailJobs() {
  const [kind, details, createdAt] = ['mail' as const, { text: 'private' }, new Date(Date.now() - 3_600_000)];
  const runAt = new Date('2999-01-01');
  await db.insert(jobs).values([
    { kind, details, key: 'failing-1', attempts: 3, error: 'Mailbox full', runAt },
    { kind, details, key: 'failing-2', attempts: 1, error: 'Timed out', runAt },
    { kind, details, key: 'running', startedAt: new Date() },
    { kind, details, key: 'waiting', createdAt },
    { kind, details, key: 'waiting' },
  ]);
  onTestFinished(async () => {
    await db.delete(jobs).where(eq(jobs.kind, kind));
  });
  return createdAt.toISOString();
}

test('the operator sees what waits, runs and fails and why, but not what a job holds', async () => {
  const since = await addMailJobs();
  const listed = await operator.all(`${PATH}?kind=mail`, 3);
  expect(listed).toMatchObject([
    { key: 'failing-1', state: 'failing', attempts: 3, error: 'Mailbox full' },
    { key: 'failing-2', state: 'failing' },
    { key: 'running', state: 'running' },
    { key: 'waiting', state: 'waiting', count: 2, since },
  ]);
  expect(JSON.stringify(listed)).not.toContain('private');
  expect([await operator.all(`${PATH}?state=running`), await operator.all(`${PATH}?search=full`)]).toEqual([
    [listed[2]],
    [listed[0]],
  ]);
});

test('the summary and the metrics count the jobs, and give the age of the oldest', async () => {
  const oldest = await addMailJobs();
  expect((await operator.ok('GET', `${PATH}/summary`)).kinds).toEqual(
    expect.arrayContaining([
      { kind: 'mail', waiting: 1, running: 1, failing: 2, oldest },
      { kind: 'purge', waiting: 0, running: 0, failing: 0, oldest: null },
    ]),
  );
  const metrics = await readMetrics();
  expect(metrics).toContain('portal_jobs{kind="mail",state="failing"} 2\n');
  expect(metrics).toMatch(/portal_jobs_oldest_age_seconds\{kind="mail"\} 36\d\d/);
});

test('a retry ends the wait of one failing job, or of all of a kind', async () => {
  await addMailJobs();
  async function retry(key?: string) {
    const { status } = await operator.send('POST', `${PATH}/retry`, { kind: 'mail', key });
    const delayed = (await operator.all(`${PATH}?kind=mail`)).filter(({ nextRunAt }) => nextRunAt.startsWith('2999'));
    return [status, ...delayed.map((job) => job.key)];
  }
  expect([await retry('waiting'), await retry('failing-1'), await retry()]).toEqual([
    [409, 'failing-1', 'failing-2'],
    [204, 'failing-2'],
    [204],
  ]);
});

test('nobody else may see or retry jobs', async () => {
  const statuses = [];
  for (const client of [user, api.anonymous])
    for (const [method, path, body] of [
      ['GET', PATH],
      ['GET', `${PATH}/summary`],
      ['POST', `${PATH}/retry`, { kind: 'mail' }],
    ] as const)
      statuses.push((await client.send(method, path, body)).status);
  expect(statuses).toEqual([403, 403, 403, 401, 401, 401]);
});

test('a zone whose health check throws is shown as failing, and the other zones are checked', async () => {
  const [broken, other] = [await createZone(), await createZone()];
  const { id } = await user.ok('GET', broken.path);
  const staysUnexamined = sql.raw(`zone_id <> '${id}' or examined_change = 0`);
  await db.execute(sql`alter table ${zoneHealth} add constraint broken check (${staysUnexamined}) not valid`);
  const healthOf = async ({ path }) => (await user.ok('GET', path)).health;
  await expect
    .poll(() => operator.all(`${PATH}?kind=examine-zone`), { timeout: 20_000 })
    .toMatchObject([{ key: broken.name, state: 'failing', error: expect.stringContaining('broken') }]);
  expect([await healthOf(broken), await healthOf(other)]).toMatchObject([null, { errors: 0 }]);
  expect(await readMetrics()).toMatch(/portal_job_failures_total\{kind="examine-zone"\} [1-9]/);

  await db.execute(sql`alter table ${zoneHealth} drop constraint broken`);
  await expect.poll(() => healthOf(broken), { timeout: 20_000 }).toMatchObject({ errors: 0 });
});
