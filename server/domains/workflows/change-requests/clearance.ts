import { and, eq, gt, isNull, or } from 'drizzle-orm';
import { compact, uniq } from 'es-toolkit';
import type { Call, Clearance, Services, Writer } from '../../../context';
import type { Db } from '../../../db/database';
import { onlyRow } from '../../../db/rows';
import { users } from '../../../db/tables/identity';
import { organizations } from '../../../db/tables/organizations';
import { tokens } from '../../../db/tables/service-accounts';
import { ForbiddenError } from '../../../modules/errors';
import { may, resourceOfZone } from '../../core/access/enter';
import { type Grant, loadGrants } from '../../core/access/grants';
import { skipsReview } from '../../core/access/review';
import { mayEdit } from './rights';
import type { Loaded } from './store';

/** Who moves a request on: a person, or the portal when its time has come. */
export type Mover = Writer & { services: Services };

const isEnabled = async (db: Db, userId: string): Promise<boolean> =>
  (await db.$count(users, and(eq(users.id, userId), eq(users.disabled, false)))) > 0;

const isValid = async (db: Db, tokenId: string): Promise<boolean> =>
  (await db.$count(
    tokens,
    and(eq(tokens.id, tokenId), or(isNull(tokens.expiresAt), gt(tokens.expiresAt, new Date()))),
  )) > 0;

async function clearanceFor(db: Db, { request, parts }: Loaded, authorGrants: Grant[]): Promise<Clearance> {
  const grantsOf = new Map<string | null | undefined, Grant[]>();
  for (const id of uniq(compact(parts.map(({ approvedBy }) => approvedBy))))
    if (await isEnabled(db, id)) grantsOf.set(id, await loadGrants(db, { kind: 'user', id }, [request.organizationId]));
  const approverOf = new Map(parts.map(({ zoneId, approvedBy }) => [zoneId, approvedBy]));
  return {
    changeRequestId: request.id,
    allows(zone, diff) {
      if (!zone.requireReview || request.emergencyReason || skipsReview(authorGrants, zone, diff)) return true;
      const approver = { grants: grantsOf.get(approverOf.get(zone.id)) ?? [], resource: resourceOfZone(zone) };
      return diff ? diff.every((set) => may(approver, 'records.approve', set)) : may(approver, 'records.approve');
    },
  };
}

/** A request is written as its author, with the rights that the author and the approvers have at this moment. */
export async function asAuthor(
  { db, requestId, services }: Mover,
  loaded: Loaded,
): Promise<{ call: Call; org: string }> {
  const { author, authorTokenId, organizationId } = loaded.request;
  if (!(await (authorTokenId ? isValid(db, authorTokenId) : isEnabled(db, author.id))))
    throw new ForbiddenError(
      `Its author’s ${authorTokenId ? 'token has expired or was revoked' : 'account is disabled or deleted'}.`,
    );
  const kind = authorTokenId ? 'serviceAccount' : 'user';
  const grants = await loadGrants(db, { kind, id: author.id }, [organizationId]);
  for (const part of loaded.parts)
    if (!mayEdit({ grants, resource: { organizationId } }, part))
      throw new ForbiddenError(`Its author may no longer change these records in ${part.zoneName}.`);
  const organization = onlyRow(await db.select().from(organizations).where(eq(organizations.id, organizationId)));
  const caller = { ...author, kind, email: '', operator: false, personId: null } as const;
  const clearance = await clearanceFor(db, loaded, grants);
  return {
    call: { db, caller, requestId, services, log: services.log.child({ requestId }), clearance },
    org: organization.name,
  };
}
