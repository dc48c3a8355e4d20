import { inArray } from 'drizzle-orm';
import { afterAll, afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { jobs } from '../../../db/tables/jobs';
import { freePort } from '../../../runtime/ports';
import { createTeam } from '../../../testing/change-requests';
import type { Reply } from '../../../testing/client';
import { finishRequestSteps } from '../../../testing/jobs';
import { startMailbox } from '../../../testing/mailbox';
import { apiOn, startTestApi } from '../../../testing/test-api';

const mailbox = await startMailbox();
afterAll(mailbox.close);
const api = await startTestApi({ env: { SMTP_URL: mailbox.url } });
const { org, author, reviewer, zoneWithWww, propose, act } = await createTeam(api);
const { database } = api.services;
afterEach(() => void vi.useRealTimers());

async function pass(seconds: number) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + seconds * 1000 });
  await finishRequestSteps(api);
  vi.useRealTimers();
}

/** Waits until every mail is sent, and returns the text of those that the author got about a request. */
async function mailsAbout({ body }: Reply) {
  const countUnsent = () => database.db.$count(jobs, inArray(jobs.kind, ['request-mail', 'mail']));
  await expect.poll(countUnsent, { timeout: 20_000 }).toBe(0);
  return mailbox.messages.filter((mail) => mail.includes(`To: ${author.email}`) && mail.includes(body.id));
}

const saying = (what: string) => [expect.stringContaining(`A change request in ${org} ${what}.`)];
const freeZone = () => zoneWithWww({ requireReview: false });

test('the author is told of a rejection, with the message and a link but no records', async () => {
  const request = await propose([await zoneWithWww()]);
  await act(reviewer, request, 'reject');
  const mails = await mailsAbout(request);
  expect(mails).toEqual(saying('was rejected'));
  expect(mails[0]).toContain('Test User wrote: Move www');
  expect(mails[0]).toContain(`${api.services.settings.APP_URL}/orgs/${org}/change-requests/${request.body.id}`);
  expect(mails[0]).not.toContain('192.0.2.');
});

test('the author is told of a conflict', async () => {
  const zone = await freeZone();
  const request = await propose([zone], { applyAt: '2999-01-01T00:00:00Z' });
  await zone.put('www', 'A', '192.0.2.9');
  await finishRequestSteps(api);
  expect(await mailsAbout(request)).toEqual(saying('is conflicted, and has not applied'));
});

test('the author is told of a missed time', async () => {
  const request = await propose([await freeZone()], { applyAt: new Date(Date.now() + 600_000).toISOString() });
  await pass(3600);
  expect(await mailsAbout(request)).toEqual(saying('missed its time, and waits for someone to apply it'));
});

test('the author is told whether a change that was not confirmed could be reverted', async () => {
  const [untouched, edited] = [await freeZone(), await freeZone()];
  const [reverted, kept] = [
    await propose([untouched], { confirmWithin: 300 }),
    await propose([edited], { confirmWithin: 300 }),
  ];
  await edited.put('www', 'A', '192.0.2.9');
  await pass(301);
  expect([await mailsAbout(reverted), await mailsAbout(kept)]).toEqual([
    saying('was not confirmed, and has been reverted'),
    saying('was not confirmed, and could not be reverted'),
  ]);
});

test('the author gets no mail about a request that goes as planned, or that they withdraw', async () => {
  const [applied, withdrawn] = [
    await propose([await zoneWithWww()], { confirmWithin: 300 }),
    await propose([await zoneWithWww()]),
  ];
  for (const action of ['approve', 'confirm']) await act(reviewer, applied, action);
  await act(author, withdrawn, 'withdraw');
  expect([await mailsAbout(applied), await mailsAbout(withdrawn)]).toEqual([[], []]);
});

test('a mail outlasts a stop right after its cause, and a mail server that is down, and is sent once', async () => {
  const request = await propose([await zoneWithWww()]);
  await mailsAbout(request);
  await api.services.stop();
  await act(reviewer, request, 'reject');

  const cutOff = await apiOn(database, { env: { SMTP_URL: `smtp://127.0.0.1:${await freePort()}` } });
  onTestFinished(() => cutOff.services.stop());
  await expect
    .poll(() => api.operator.all('/api/operator/jobs?kind=mail'), { timeout: 20_000 })
    .toMatchObject([{ key: author.email, state: 'failing', error: expect.stringContaining('did not take the mail') }]);
  await cutOff.services.stop();

  const restarted = await apiOn(database, { env: { SMTP_URL: mailbox.url } });
  onTestFinished(() => restarted.services.stop());
  expect(await mailsAbout(request)).toEqual(saying('was rejected'));
});
