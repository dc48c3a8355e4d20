import { and, eq, sql } from 'drizzle-orm';
import { compact, uniq } from 'es-toolkit';
import { type Call, inTransaction } from '../../../context';
import {
  type ChangeRequest,
  type NewRequest,
  newRequestSchema,
  type RequestPatch,
  type RequestPreview,
} from '../../../contract/change-requests';
import type { ZoneEdits } from '../../../contract/proposals';
import { isoOrNull, onlyRow } from '../../../db/rows';
import { changeRequests } from '../../../db/tables/change-requests';
import { toValidationError } from '../../../middleware/openapi';
import { ConflictError } from '../../../modules/errors';
import { enterOrganization, type InOrganization } from '../../core/access/enter';
import { actorOf } from '../../core/activity/record';
import type { Idempotency } from '../../dns/records/idempotency';
import { summarize } from '../../dns/records/plan';
import { editOf } from '../../dns/records/proposal';
import { mailAbout } from './mail';
import { checkWithNameserver } from './operations';
import { planParts, planZones } from './plan';
import { presentPart, readableParts } from './present';
import { getRequest } from './read';
import { hasEdits } from './rewrite';
import { lacksApproval, setsOf } from './rights';
import { proceed, raiseTtls } from './steps';
import { type Loaded, type Part, record, saveParts } from './store';
import { scheduleOf, timelineOf } from './timing';

export const editsOf = (parts: Part[]): ZoneEdits[] =>
  parts.filter(hasEdits).map(({ zoneName, diff, templateUses }) => ({
    name: zoneName,
    edits: diff.map((entry) => editOf(entry)),
    templateUses,
  }));

export async function previewRequest(outer: Call, org: string, input: NewRequest): Promise<RequestPreview> {
  await checkWithNameserver(outer, org, input.operation);
  return inTransaction(outer, async (call) => {
    const access = await enterOrganization(call, org);
    const parts = await planParts(call, access, input, true);
    const readable = readableParts(access, parts);
    return {
      state: parts.some(lacksApproval) ? 'open' : input.applyAt ? 'scheduled' : 'applied',
      summary: summarize(readable.flatMap(setsOf)),
      zones: readable.map(presentPart),
      timeline: timelineOf(
        scheduleOf(
          input,
          parts.flatMap(({ diff }) => diff),
        ),
      ),
    };
  });
}

/** Stores a request in the caller's transaction, and applies it if nothing holds it back. */
export async function addRequest(
  call: Call,
  access: InOrganization,
  input: NewRequest,
  { reverts, idempotency }: { reverts?: string; idempotency?: Idempotency },
): Promise<Loaded> {
  const { db, caller } = call;
  // The edits of a revert have been compared by content.
  const parts = await planParts(call, access, input, !reverts);
  const values = {
    ...scheduleOf(
      input,
      parts.flatMap(({ diff }) => diff),
    ),
    ...idempotency,
    organizationId: access.organization.id,
    message: input.message,
    operation: input.operation,
    author: actorOf(caller),
    authorTokenId: caller.tokenId,
    authorPeople: compact([caller.personId]),
    reverts,
  };
  const request = onlyRow(
    await db
      .insert(changeRequests)
      .values({ ...values, state: 'open' })
      .returning(),
  );
  await saveParts(db, request.id, parts);
  return proceed(call, await record(call, { request, parts }, 'created'));
}

/** The ID of the request that was made with this key, if any. Requests with one key run one at a time. */
async function repeatedRequest(
  { db }: Call,
  { organization }: InOrganization,
  { idempotencyKey, requestDigest }: Idempotency,
): Promise<string | undefined> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtextextended(${`change request ${idempotencyKey}`}, 0))`);
  const [first] = await db
    .select()
    .from(changeRequests)
    .where(and(eq(changeRequests.organizationId, organization.id), eq(changeRequests.idempotencyKey, idempotencyKey)));
  if (first && first.requestDigest !== requestDigest)
    throw new ConflictError('This Idempotency-Key was already used for another request.');
  return first?.id;
}

export async function createRequest(
  outer: Call,
  org: string,
  input: NewRequest,
  idempotency?: Idempotency,
): Promise<ChangeRequest> {
  await checkWithNameserver(outer, org, input.operation);
  const created = await inTransaction(outer, async (call) => {
    const access = await enterOrganization(call, org);
    return (
      (idempotency && (await repeatedRequest(call, access, idempotency))) ??
      addRequest(call, access, input, { idempotency })
    );
  });
  if (typeof created === 'string') return getRequest(outer, org, created);
  mailAbout(outer.services, undefined, created);
  return getRequest(outer, org, created.request.id);
}

/** An update is checked like a new request, and clears every approval. */
export async function updateRequest(
  call: Call,
  access: InOrganization,
  before: Loaded,
  patch: RequestPatch,
): Promise<Loaded> {
  const { message, operation, applyAt, confirmWithin, lowerTtl, revision, authorPeople } = before.request;
  const kept = {
    message,
    confirmWithin,
    lowerTtl,
    applyAt: isoOrNull(applyAt),
    ...(operation ? { operation } : { zones: editsOf(before.parts) }),
  };
  const usesIn = new Map(before.parts.map(({ zoneName, templateUses }) => [zoneName, templateUses]));
  const zones = patch.zones?.map((zone) => ({ templateUses: usesIn.get(zone.name), ...zone }));
  const parsed = newRequestSchema.safeParse({ ...kept, ...patch, ...(zones && { zones }) });
  if (!parsed.success) throw toValidationError(parsed.error.issues);

  // Raising the TTLs gives the record sets new versions, so the versions are checked first.
  if (patch.zones) await planZones(call, access, patch.zones, true);
  const { request } = await raiseTtls(call, before);
  const parts = await planParts(call, access, parsed.data, false);
  await saveParts(call.db, request.id, parts);
  const updated = await record(call, { request, parts }, 'updated', {
    ...scheduleOf(
      parsed.data,
      parts.flatMap(({ diff }) => diff),
    ),
    state: 'open',
    message: parsed.data.message,
    revision: revision + 1,
    authorTokenId: call.caller.tokenId,
    authorPeople: uniq(compact([...authorPeople, call.caller.personId])),
    isLate: false,
    problem: null,
    emergencyReason: null,
    // With other edits it no longer reverts anything.
    ...(patch.zones && { reverts: null }),
  });
  return proceed(call, updated);
}
