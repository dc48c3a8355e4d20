import { and, eq, sql } from 'drizzle-orm';
import { compact, isEqual, uniq } from 'es-toolkit';
import { type Call, inTransaction } from '../../../context';
import {
  type ChangeRequest,
  DEFAULT_RAISE_AFTER_SECONDS,
  type LowerTtl,
  type NewRequest,
  newRequestSchema,
  type RequestPatch,
  type RequestPreview,
} from '../../../contract/change-requests';
import { setId } from '../../../contract/dns/record-sets';
import type { Db } from '../../../db/database';
import { dateOrNull, isoOrNull, onlyRow } from '../../../db/rows';
import { changeRequests, type RequestRow } from '../../../db/tables/change-requests';
import { toValidationError } from '../../../middleware/openapi';
import { ConflictError } from '../../../modules/errors';
import { enterOrganization, type InOrganization } from '../../core/access/enter';
import { actorOf } from '../../core/activity/record';
import { assertPreviewed, digestOfPlan } from '../../dns/plans/digest';
import { draftFor, portalDraft } from '../../dns/plans/draft';
import { presentPlan } from '../../dns/plans/preview';
import { editOf } from '../../dns/plans/review';
import { summarize } from '../../dns/records/diff';
import type { Idempotency } from '../../dns/records/idempotency';
import { lockZonesAndRelatives } from '../../dns/records/lock';
import type { StepContext } from './author';
import { queueMail } from './mail';
import { checkWithNameserver } from './operations';
import { planRequest, planZones, type RequestSource } from './plan';
import { presentPart, readableParts } from './present';
import { getRequest } from './read';
import { describeProblems, editsOf, hasEdits, planRewrite } from './rebase';
import { lacksApproval, setsOf } from './rights';
import { proceed, raiseTtls } from './steps';
import { loadReverted, record, type RequestWithParts, saveParts } from './store';
import { isDue, scheduleOf, timelineOf } from './timing';

export async function previewRequest(outer: Call, org: string, input: NewRequest): Promise<RequestPreview> {
  const comparison = await checkWithNameserver(outer, org, input.operation);
  return inTransaction(outer, async (call) => {
    const access = await enterOrganization(call, org);
    const { draft, parts, findings } = await planRequest(call, access, { ...input, comparison });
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
      plan: presentPlan(draft, await digestOfPlan(draft, call.services.secret), findings),
    };
  });
}

/** Stores a request in the caller's transaction, and applies it if nothing holds it back. */
export async function addRequest(
  call: Call,
  access: InOrganization,
  input: NewRequest & RequestSource,
  { reverts, idempotency, digest }: { reverts?: string; idempotency?: Idempotency; digest?: string },
): Promise<RequestWithParts> {
  const { db, caller } = call;
  const { draft, parts } = await planRequest(call, access, input);
  if (digest !== undefined) assertPreviewed(await digestOfPlan(draft, call.services.secret), digest);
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
  const stored = await proceed(
    { ...call, comparison: input.comparison },
    await record(call, { request, parts }, 'created'),
  );
  await queueMail(call, undefined, stored.request);
  return stored;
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
  options: { idempotency?: Idempotency; digest?: string },
): Promise<ChangeRequest> {
  const comparison = await checkWithNameserver(outer, org, input.operation);
  const id = await inTransaction(outer, async (call) => {
    const access = await enterOrganization(call, org);
    const repeated = options.idempotency && (await repeatedRequest(call, access, options.idempotency));
    return repeated ?? (await addRequest(call, access, { ...input, comparison }, options)).request.id;
  });
  return getRequest(outer, org, id);
}

/** A request's edits, merged into the zones as they are now. Where someone else's change conflicts, the request's wins. */
async function rebasedSource(db: Db, stored: RequestWithParts): Promise<RequestSource> {
  const draft = portalDraft(db);
  const problems = await planRewrite(draft, stored, {
    target: ({ after }) => after,
    templateUses: (uses) => uses,
    isBlocked: () => false,
  });
  if (problems.length > 0) throw new ConflictError(describeProblems(problems));
  const edits = new Map(
    stored.parts.flatMap(({ zoneName, diff }) => diff.map((edit) => [`${zoneName} ${setId(edit)}`, edit])),
  );
  return {
    zones: editsOf(draft),
    undoes: (await loadReverted(db, stored.request))?.appliedBy ?? undefined,
    rebased(zoneName, key) {
      const { merges, raisedTtl } = edits.get(`${zoneName} ${setId(key)}`) ?? {};
      return { merges, raisedTtl };
    },
  };
}

/** Whether a patch leaves the edits and their timing as they are. */
function changesOnlyMessage(request: RequestRow, { zones, applyAt, confirmWithin, lowerTtl }: RequestPatch): boolean {
  const complete = (given: LowerTtl | null): unknown => given && { raiseAfter: DEFAULT_RAISE_AFTER_SECONDS, ...given };
  return (
    !zones &&
    (applyAt === undefined || isEqual(dateOrNull(applyAt), request.applyAt)) &&
    (confirmWithin === undefined || confirmWithin === request.confirmWithin) &&
    (lowerTtl === undefined || isEqual(complete(lowerTtl), complete(request.lowerTtl)))
  );
}

/** An update is checked like a new request, and clears every approval. */
export async function updateRequest(
  call: Call & StepContext,
  access: InOrganization,
  before: RequestWithParts,
  patch: RequestPatch,
): Promise<RequestWithParts> {
  const { message, operation, applyAt, confirmWithin, lowerTtl, revision, authorPeople } = before.request;
  // It is too late to plan the switch again, but its message can still be corrected.
  const isUnderWay = isDue(before.request.lowerAt) && ['open', 'scheduled'].includes(before.request.state);
  if (isUnderWay && patch.message !== undefined && changesOnlyMessage(before.request, patch))
    return record(call, before, 'updated', {
      message: patch.message,
      revision: revision + 1,
      comment: `The message was: ${message}`,
    });

  const kept = {
    message,
    confirmWithin,
    lowerTtl,
    applyAt: isoOrNull(applyAt),
    ...(operation
      ? { operation }
      : {
          zones: before.parts.filter(hasEdits).map(({ zoneName, diff, templateUses }) => ({
            name: zoneName,
            edits: diff.map((entry) => editOf(entry)),
            templateUses,
          })),
        }),
  };
  const usesIn = new Map(before.parts.map(({ zoneName, templateUses }) => [zoneName, templateUses]));
  const zones = patch.zones?.map((zone) => ({ templateUses: usesIn.get(zone.name), ...zone }));
  const parsed = newRequestSchema.safeParse({ ...kept, ...patch, ...(zones && { zones }) });
  if (!parsed.success) throw toValidationError(parsed.error.issues);

  const names = [...before.parts.map(({ zoneName }) => zoneName), ...(zones ?? []).map(({ name }) => name)];
  if (!operation) await lockZonesAndRelatives(call.db, access.organization.id, names);
  // Raising the TTLs gives the record sets new versions, so the versions are checked first.
  if (patch.zones) await planZones(draftFor(call, access), access, patch.zones, true);
  const raised = await raiseTtls(call, before);
  const { request } = raised;
  const source =
    operation || zones ? { ...parsed.data, comparison: call.comparison } : await rebasedSource(call.db, raised);
  const { parts } = await planRequest(call, access, { ...source, skipsVersions: true });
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
