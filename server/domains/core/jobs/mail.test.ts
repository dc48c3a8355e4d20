import { eq } from 'drizzle-orm';
import { afterAll, expect, test } from 'vitest';
import { jobs } from '../../../db/tables/jobs';
import { addMember, uniqueName } from '../../../testing/client';
import { startMailbox } from '../../../testing/mailbox';
import { startTestApi } from '../../../testing/test-api';

const mailbox = await startMailbox();
afterAll(mailbox.close);
const api = await startTestApi({ env: { SMTP_URL: mailbox.url } });

const mailsTo = (email: string, text: string) =>
  mailbox.messages.filter((mail) => mail.includes(`To: ${email}`) && mail.includes(text));

test('an invitation whose recipient the mail server refuses is reported as not sent, and its link works', async () => {
  const { user, orgPath } = await api.tenant();
  const email = `${uniqueName('unknown')}@example.com`;
  mailbox.refused.add(email);
  const { mail, token } = await user.ok('POST', `${orgPath}/invitations`, { email, role: 'viewer' });
  expect([mail, mailsTo(email, token)]).toEqual(['failed', []]);
  expect(await api.anonymous.ok('GET', `/api/invitations/${token}`)).toMatchObject({ email });
});

test('a refused recipient holds up nobody else’s mail, and gets theirs once when the server takes it', async () => {
  const tenant = await api.tenant();
  const [refused, other, zone] = [
    await addMember(tenant, 'admin'),
    await addMember(tenant, 'admin'),
    await tenant.createZone(),
  ];
  await tenant.user.ok('PATCH', zone.path, { requireReview: true });
  mailbox.refused.add(refused.email);
  const { id } = await tenant.user.ok('POST', `${tenant.orgPath}/change-requests`, {
    message: 'Add the shop',
    zones: [{ name: zone.name, edits: [{ name: 'shop', type: 'A', add: ['192.0.2.1'] }] }],
  });
  const waiting = async () =>
    JSON.stringify(await api.services.database.db.select().from(jobs).where(eq(jobs.kind, 'mail')));
  await expect.poll(waiting, { timeout: 20_000 }).toContain('550 No such user here');
  await expect.poll(() => mailsTo(other.email, id), { timeout: 20_000 }).toHaveLength(1);
  expect(mailsTo(refused.email, id)).toEqual([]);

  mailbox.refused.clear();
  await expect.poll(waiting, { timeout: 20_000 }).toBe('[]');
  expect([mailsTo(refused.email, id).length, mailsTo(other.email, id).length]).toEqual([1, 1]);
});
