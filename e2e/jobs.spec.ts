import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { Client as Postgres } from 'pg';
import { addMember } from '../server/testing/client';
import { startMailbox } from '../server/testing/mailbox';
import { expect, NO_POWERDNS, signInAs, tenantOn, test } from './support/fixtures';
import { button, expectAccessible, row } from './support/page';
import { reservePort } from './support/ports';

/** A mail server that turns every client away while `isDown` is set. */
async function startUnreliableMailbox() {
  const mailbox = await startMailbox();
  const state = { isDown: false };
  const door = createServer((client) => {
    client.on('error', () => {});
    if (state.isDown) return void client.end('421 Down for maintenance\r\n');
    const inside = connect(Number(new URL(mailbox.url).port), '127.0.0.1').on('error', () => client.destroy());
    client.pipe(inside).pipe(client);
  });
  const port = await reservePort();
  await once(door.listen(port, '127.0.0.1'), 'listening');
  function dispose() {
    door.close();
    mailbox.close();
  }
  return Object.assign(state, { url: `smtp://127.0.0.1:${port}`, messages: mailbox.messages, dispose });
}

test('the Jobs page says why an email is not sent, and Retry sends it', async ({
  page,
  context,
  postgres,
  ownServer,
  owned,
}) => {
  const mailbox = await owned(startUnreliableMailbox());
  const server = await (await ownServer({ ...NO_POWERDNS, DATABASE_URL: postgres.url, SMTP_URL: mailbox.url })).start();
  const tenant = await tenantOn(server);
  const reviewer = await addMember(tenant, 'admin');
  const zone = await tenant.createZone();
  await tenant.user.ok('PATCH', zone.path, { requireReview: true });
  await signInAs(context, tenant.user, server.url);
  await page.goto(`${server.url}/orgs`);
  await page.getByRole('link', { name: 'Jobs' }).click();
  await expect(page.getByRole('heading', { name: 'Jobs' })).toBeVisible();

  mailbox.isDown = true;
  await tenant.user.ok('POST', `${tenant.orgPath}/change-requests`, {
    message: 'Add the shop',
    zones: [{ name: zone.name, edits: [{ name: 'shop', type: 'A', add: ['192.0.2.1'] }] }],
  });
  const job = row(page, reviewer.email);
  await expect(job).toContainText(/The mail server did not take the mail: .*421 Down for maintenance/);

  // After this many failures the job waits for 15 minutes, so from then on only Retry can send the email.
  const database = new Postgres(postgres.url);
  await database.connect();
  await database.query(`update jobs set attempts = 20 where kind = 'mail'`).finally(() => database.end());
  await expect(job).toContainText(/The next attempt is in 1\d min/);
  await expectAccessible(page);

  mailbox.isDown = false;
  const sent = () => mailbox.messages.filter((message) => message.includes('Add the shop'));
  expect(sent()).toEqual([]);
  await button(job, `Retry: Send email, ${reviewer.email}`).click();
  await expect(job).toBeHidden();
  expect(sent()).toEqual([expect.stringContaining(reviewer.email)]);

  await page.getByRole('link', { name: 'Operator log' }).click();
  await expect(row(page, 'Failing job retried')).toContainText(reviewer.email);
});
