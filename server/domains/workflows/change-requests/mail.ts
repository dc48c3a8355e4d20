import { and, eq, inArray, notInArray } from 'drizzle-orm';
import { compact } from 'es-toolkit';
import type { Services } from '../../../context';
import type { Db } from '../../../db/database';
import { onlyRow } from '../../../db/rows';
import type { RequestRow } from '../../../db/tables/change-requests';
import { users } from '../../../db/tables/identity';
import { members, organizations } from '../../../db/tables/organizations';
import { reasonOf } from '../../../modules/errors';
import { loadGrants } from '../../core/access/grants';
import { lacksApproval, mayInPart } from './rights';
import type { Loaded } from './store';

/** What to tell whom after a request changed. The mail names no records, so it shows nothing that access would hide. */
function newsOf(
  before: RequestRow | undefined,
  now: RequestRow,
): { to: 'reviewers' | 'authors'; what: string } | undefined {
  const became = (state: RequestRow['state']): boolean => now.state === state && before?.state !== state;
  if (became('open') || (now.state === 'open' && now.revision !== before?.revision))
    return { to: 'reviewers', what: 'waits for your review' };
  const [what] = compact([
    became('conflicted') && 'is conflicted, and has not applied',
    became('rejected') && 'was rejected',
    now.isLate && !before?.isLate && 'missed its time, and waits for someone to apply it',
    before?.confirmBy && became('reverted') && 'was not confirmed, and has been reverted',
    before?.confirmBy && now.problem && 'was not confirmed, and could not be reverted',
  ]);
  return what ? { to: 'authors', what } : undefined;
}

async function addressesOf(db: Db, { request, parts }: Loaded, to: 'reviewers' | 'authors'): Promise<string[]> {
  const { organizationId, authorPeople } = request;
  const people = await db
    .select({ id: users.id, email: users.email })
    .from(members)
    .innerJoin(users, eq(users.id, members.userId))
    .where(
      and(
        eq(members.organizationId, organizationId),
        eq(users.disabled, false),
        (to === 'authors' ? inArray : notInArray)(users.id, authorPeople),
      ),
    );
  if (to === 'authors') return people.map(({ email }) => email);

  const addresses: string[] = [];
  for (const { id, email } of people) {
    const access = {
      grants: await loadGrants(db, { kind: 'user', id }, [organizationId]),
      resource: { organizationId },
    };
    if (parts.some((part) => lacksApproval(part) && mayInPart(access, 'records.approve', part))) addresses.push(email);
  }
  return addresses;
}

/** Call this after the transaction has committed. The mail goes out in the background, and a failure is only logged. */
export function mailAbout(
  { sendMail, database: { db }, settings, log }: Services,
  before: RequestRow | undefined,
  now: Loaded,
): void {
  const news = newsOf(before, now.request);
  if (!sendMail || !news) return;
  const { id, organizationId, author, message } = now.request;
  const warn = (error: unknown): void =>
    log.warn({ changeRequest: id, reason: reasonOf(error) }, 'Mail about a change request was not sent');
  const send = async (): Promise<void> => {
    const { name } = onlyRow(await db.select().from(organizations).where(eq(organizations.id, organizationId)));
    const subject = `A change request in ${name} ${news.what}`;
    const text = `${subject}.\n\n${author.name} wrote: ${message}\n\n${settings.APP_URL}/orgs/${name}/change-requests/${id}\n`;
    for (const to of await addressesOf(db, now, news.to)) await sendMail({ to, subject, text }).catch(warn);
  };
  void send().catch(warn);
}
