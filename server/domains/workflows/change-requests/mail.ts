import { and, eq, inArray, notInArray } from 'drizzle-orm';
import { compact } from 'es-toolkit';
import * as z from 'zod/mini';
import type { Services } from '../../../context';
import type { Db } from '../../../db/database';
import { changeRequests, type RequestRow } from '../../../db/tables/change-requests';
import { users } from '../../../db/tables/identity';
import { members, organizations } from '../../../db/tables/organizations';
import { loadGrants } from '../../core/access/grants';
import { mailJob } from '../../core/jobs/mail';
import { addJobs, completeJobs } from '../../core/jobs/queue';
import type { QueueWorker } from '../../core/jobs/workers';
import type { StepContext } from './author';
import { lacksApproval, mayInPart } from './rights';
import { loadParts, type RequestWithParts } from './store';
import { isDue } from './timing';

const newsSchema = z.object({ to: z.enum(['reviewers', 'authors']), what: z.string() });

/** What to tell whom after a request changed. The mail names no records, so it shows nothing that access would hide. */
function newsOf(before: RequestRow | undefined, now: RequestRow): z.infer<typeof newsSchema> | undefined {
  const became = (state: RequestRow['state']): boolean => now.state === state && before?.state !== state;
  if (became('open') || (now.state === 'open' && now.revision !== before?.revision))
    return { to: 'reviewers', what: 'waits for your review' };
  const [what] = compact([
    became('conflicted') && 'is conflicted, and has not applied',
    became('rejected') && 'was rejected',
    now.isLate && !before?.isLate && 'missed its time, and waits for someone to apply it',
    before?.confirmBy &&
      became('reverted') &&
      (isDue(before.confirmBy) ? 'was not confirmed, and has been reverted' : 'was reverted before it was confirmed'),
    before?.confirmBy && now.problem && 'was not confirmed, and could not be reverted',
  ]);
  return what ? { to: 'authors', what } : undefined;
}

async function addressesOf(
  db: Db,
  { request, parts }: RequestWithParts,
  to: 'reviewers' | 'authors',
): Promise<string[]> {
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

/** Call this in the transaction that changes a request, so that a crash cannot lose the mail. */
export async function queueMail(
  { db, requestId, services }: StepContext,
  before: RequestRow | undefined,
  now: RequestRow,
): Promise<void> {
  const details = services.sendMail && newsOf(before, now);
  if (details) await addJobs(db, [{ kind: 'request-mail', key: now.id, requestId, details }]);
}

/** Works out who is told, and adds a mail for each of them. So one address that fails holds up no other. */
export const requestMailWorker = ({ database, settings }: Services): QueueWorker => ({
  kind: 'request-mail',
  run: (id, jobs) =>
    database.db.transaction(async (db) => {
      const [found] = await db
        .select({ request: changeRequests, org: organizations.name })
        .from(changeRequests)
        .innerJoin(organizations, eq(organizations.id, changeRequests.organizationId))
        .where(eq(changeRequests.id, id));
      if (!found) return;
      const { request, org } = found;
      const parts = await loadParts(db, [id]);
      for (const { to, what } of jobs.map(({ details }) => newsSchema.parse(details))) {
        const subject = `A change request in ${org} ${what}`;
        const text = `${subject}.\n\n${request.author.name} wrote: ${request.message}\n\n${settings.APP_URL}/orgs/${org}/change-requests/${id}\n`;
        await addJobs(
          db,
          (await addressesOf(db, { request, parts }, to)).map((address) => mailJob(address, { subject, text })),
        );
      }
      await completeJobs(db, jobs);
    }),
});
