import { setTimeout as sleep } from 'node:timers/promises';
import { eq, sql } from 'drizzle-orm';
import { range } from 'es-toolkit';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { jobs } from '../../../db/tables/jobs';
import { startTestApi } from '../../../testing/test-api';
import { addJobs } from './queue';
import { createJobRunner } from './runner';
import { backoffMs, type JobWorker } from './workers';

const api = await startTestApi();
const { db } = api.services.database;
// The tests bring their own workers.
await api.services.stop();
beforeEach(async () => {
  await db.delete(jobs);
});

function start(...workers: JobWorker[]) {
  const runner = createJobRunner(api.services);
  runner.start(workers);
  onTestFinished(() => runner.stop());
  return runner;
}

const addMails = (...keys: string[]) =>
  addJobs(
    db,
    keys.map((key) => ({ kind: 'mail', key })),
  );
const stored = () => db.select().from(jobs).orderBy(jobs.id);
const expectJobs = (left: object[]) => expect.poll(stored, { timeout: 20_000 }).toMatchObject(left);

/** A promise that stays pending until the test opens it. */
function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { opened, open };
}

test('the wait before a retry doubles, up to a limit', () => {
  expect([1, 2, 3, 2000].map((attempts) => backoffMs(attempts))).toEqual([250, 500, 1000, 300_000]);
  expect(backoffMs(20, 30_000)).toBe(30_000);
});

test('a job that fails is reported, and retried until it succeeds', async () => {
  const error = new Error('Not yet');
  const run = vi.fn().mockRejectedValueOnce(error).mockRejectedValueOnce(error).mockResolvedValue(undefined);
  await addMails('a');
  start({ kind: 'mail', run });
  await expectJobs([]);
  expect(run.mock.calls).toMatchObject([
    ['a', [{ attempts: 0, error: null }]],
    ['a', [{ attempts: 1, error: 'Not yet' }]],
    ['a', [{ attempts: 2, error: 'Not yet' }]],
  ]);
  expect(api.report).toHaveBeenCalledWith(error, { job: 'mail', key: 'a' });
});

test('a job that has often failed waits, while later ones run', async () => {
  await db.insert(jobs).values({ kind: 'mail', key: 'bad', attempts: 10 });
  const run = vi.fn((key: string) => (key === 'bad' ? Promise.reject(new Error('No')) : Promise.resolve()));
  start({ kind: 'mail', run });
  await expectJobs([{ attempts: 11 }]);
  await addMails('good');
  await expectJobs([{ key: 'bad', attempts: 11 }]);
  const [{ runAt, createdAt }] = await stored();
  expect(runAt.getTime() - createdAt.getTime()).toBeGreaterThanOrEqual(backoffMs(11));
  expect(run.mock.calls.map(([key]) => key)).toEqual(['bad', 'good']);
});

test('a job is dropped after its last attempt', async () => {
  const run = vi.fn().mockRejectedValue(new Error('No'));
  await addMails('a');
  start({ kind: 'mail', mostAttempts: 2, run });
  await expectJobs([]);
  expect(run).toHaveBeenCalledTimes(2);
});

test('a job that throws or hangs holds up no other, of its own kind or of another', async () => {
  const hanging = gate();
  await addMails('hangs', 'throws', 'fine');
  await addJobs(db, [{ kind: 'publish', key: 'other' }]);
  const run = (key: string) =>
    key === 'hangs' ? hanging.opened : key === 'throws' ? Promise.reject(new Error('No')) : Promise.resolve();
  start({ kind: 'mail', run }, { kind: 'publish', run });
  onTestFinished(hanging.open);
  await expectJobs([
    { key: 'hangs', startedAt: expect.any(Date) },
    { key: 'throws', error: 'No' },
  ]);
  hanging.open();
  await expectJobs([{ key: 'throws' }]);
});

test('a job that runs out of time fails and frees its slot, but is not started again while it runs', async () => {
  const hanging = gate();
  const run = vi.fn((key: string) => (key === 'hangs' ? hanging.opened : Promise.resolve()));
  await addMails('hangs', 'next');
  start({ kind: 'mail', slots: 1, timeoutMs: 500, run });
  onTestFinished(hanging.open);
  await expectJobs([{ key: 'hangs', error: expect.stringContaining('did not finish') }]);
  await db.update(jobs).set({ runAt: new Date(0) });
  await addMails('last');
  await expectJobs([{ key: 'hangs' }]);
  expect(run.mock.calls.filter(([key]) => key === 'hangs')).toHaveLength(1);
  hanging.open();
  await expectJobs([]);
});

test('two runners run each job once', async () => {
  const [keys, done] = [range(30).map(String), [] as string[]];
  await addMails(...keys);
  const worker = { kind: 'mail', atOnce: 3, run: (key: string) => sleep(5).then(() => done.push(key)) } as const;
  start(worker);
  start(worker);
  await expectJobs([]);
  expect(done.toSorted()).toEqual(keys.toSorted());
});

test('a job that is added during a run with its key gets a run of its own', async () => {
  const run = vi.fn().mockImplementationOnce(addMails).mockResolvedValue(undefined);
  await addMails('a');
  start({ kind: 'mail', run: (key) => run(key) });
  await expectJobs([]);
  expect(run).toHaveBeenCalledTimes(2);
});

test('a job that was running when its process died runs again', async () => {
  await db.insert(jobs).values({ kind: 'mail', key: 'a', startedAt: new Date() });
  const run = vi.fn().mockResolvedValue(undefined);
  start({ kind: 'mail', run });
  await expectJobs([]);
  expect(run).toHaveBeenCalledOnce();
});

test('periodic work has a job only while it fails', async () => {
  const run = vi.fn().mockRejectedValue(new Error('No'));
  start({ kind: 'purge', pauseMs: () => 60_000, run });
  await expectJobs([{ kind: 'purge', key: '', error: 'No' }]);
  run.mockResolvedValue(undefined);
  await expectJobs([]);
});

test('a change and its jobs commit together, or neither does', async () => {
  const zone = await (await api.tenant()).createZone();
  await db.delete(jobs);
  await db.execute(sql`alter table ${jobs} add constraint no_jobs check (false)`);
  const refused = await zone.edit({ name: 'www', type: 'A', values: ['192.0.2.1'] });
  await db.execute(sql`alter table ${jobs} drop constraint no_jobs`);
  expect([refused.status, await zone.lines(), await stored()]).toEqual([500, [], []]);

  const saved = await zone.edit({ name: 'www', type: 'A', values: ['192.0.2.1'] });
  expect(await db.select().from(jobs).where(eq(jobs.kind, 'publish'))).toMatchObject([
    { key: zone.name, requestId: saved.headers.get('x-request-id') },
  ]);
});
