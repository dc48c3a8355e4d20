import { and, eq, gt, isNull, or } from 'drizzle-orm';
import { compact, uniq } from 'es-toolkit';
import type { Approval, Call, Comparison, Services, Writer } from '../../../context';
import type { Db } from '../../../db/database';
import { onlyRow } from '../../../db/rows';
import type { RequestRow } from '../../../db/tables/change-requests';
import { users } from '../../../db/tables/identity';
import { organizations } from '../../../db/tables/organizations';
import { tokens } from '../../../db/tables/service-accounts';
import { ForbiddenError } from '../../../modules/errors';
import { may, resourceOfZone } from '../../core/access/enter';
import { type Grant, loadGrants } from '../../core/access/grants';
import { skipsReview } from '../../core/access/review';
import { mayEdit } from './rights';
import type { RequestWithParts } from './store';

/** Who takes a step, and in which transaction: a person, or the portal when the step's time has come. */
export interface StepContext extends Writer {
  services: Services;
  /** For a request that overwrites drift: a comparison from just before the transaction. */
  comparison?: Comparison;
}

const isEnabled = async (db: Db, userId: string): Promise<boolean> =>
  (await db.$count(users, and(eq(users.id, userId), eq(users.disabled, false)))) > 0;

const isValid = async (db: Db, tokenId: string): Promise<boolean> =>
  (await db.$count(
    tokens,
    and(eq(tokens.id, tokenId), or(isNull(tokens.expiresAt), gt(tokens.expiresAt, new Date()))),
  )) > 0;

async function approvalOf(db: Db, { request, parts }: RequestWithParts, authorGrants: Grant[]): Promise<Approval> {
  const grantsOf = new Map<string | null | undefined, Grant[]>();
  for (const id of uniq(compact(parts.map(({ approvedBy }) => approvedBy))))
    if (await isEnabled(db, id)) grantsOf.set(id, await loadGrants(db, { kind: 'user', id }, [request.organizationId]));
  const partIn = new Map(parts.map((part) => [part.zoneId, part]));

  return {
    changeRequestId: request.id,
    covers(zone, sets) {
      if (!zone.requireReview || request.emergencyReason) return true;
      const part = partIn.get(zone.id);
      // The uses of templates can name any record.
      const reviewed = part?.templateUses.length ? undefined : sets;
      if (skipsReview(authorGrants, zone, reviewed)) return true;
      const approver = { grants: grantsOf.get(part?.approvedBy) ?? [], resource: resourceOfZone(zone) };
      return reviewed
        ? reviewed.every((set) => may(approver, 'records.approve', set))
        : may(approver, 'records.approve');
    },
  };
}

export interface Author {
  call: Call;
  org: string;
  grants: Grant[];
  approval: Approval;
}

/** A request is written as its author, with the rights that the author and the approvers have at this moment. */
export async function asAuthor({ db, requestId, services }: StepContext, stored: RequestWithParts): Promise<Author> {
  const { author, authorTokenId, organizationId } = stored.request;
  if (!(await (authorTokenId ? isValid(db, authorTokenId) : isEnabled(db, author.id))))
    throw new ForbiddenError(
      `Its author’s ${authorTokenId ? 'token has expired or was revoked' : 'account is disabled or deleted'}.`,
    );
  const kind = authorTokenId ? 'serviceAccount' : 'user';
  const grants = await grantsOfAuthor(db, stored.request);
  for (const part of stored.parts)
    if (!mayEdit({ grants, resource: { organizationId } }, part))
      throw new ForbiddenError(`Its author may no longer change these records in ${part.zoneName}.`);
  const organization = onlyRow(await db.select().from(organizations).where(eq(organizations.id, organizationId)));
  const caller = { ...author, kind, email: '', operator: false, personId: null } as const;

  return {
    call: { db, caller, requestId, services, log: services.log.child({ requestId }) },
    org: organization.name,
    grants,
    approval: await approvalOf(db, stored, grants),
  };
}

/** For the steps that the portal takes whatever became of the author. PTR records follow only where the author may write them. */
export const grantsOfAuthor = (db: Db, { author, authorTokenId, organizationId }: RequestRow): Promise<Grant[]> =>
  loadGrants(db, { kind: authorTokenId ? 'serviceAccount' : 'user', id: author.id }, [organizationId]);
