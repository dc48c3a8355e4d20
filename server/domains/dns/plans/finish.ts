import type { Approval, Call, Writer } from '../../../context';
import type { ChangeResult, PlanPreview, PlanQuery } from '../../../contract/changes';
import { sampleOf, summarize } from '../records/diff';
import type { Idempotency } from '../records/idempotency';
import { commit, type Committed } from './commit';
import { followDelegations } from './delegation-rule';
import { assertPreviewed, digestOfPlan } from './digest';
import { Draft } from './draft';
import { findingsOf } from './findings';
import { warnAboutGlue } from './glue-rule';
import type { Plan, ZoneChange } from './plan';
import { presentPlan, samplePtrOutcomes } from './preview';
import { followAddresses } from './ptr-rule';
import { assertReviewed } from './review';

/* The way from a door's edits to a preview or a commit: expand, check, write. */

/** Each rule sees what the door and the rules before it have planned, in all zones. */
const RULES = [followDelegations, followAddresses, warnAboutGlue];

export async function expand(draft: Draft): Promise<void> {
  for (const rule of RULES) await rule(draft);
}

/** Commits an expanded plan, if `approval` covers it. */
export async function checkAndCommit(call: Writer, plan: Plan, approval: Approval): Promise<Committed> {
  await assertReviewed(call.db, plan, approval);
  return commit(call, plan, approval.changeRequestId);
}

/** For a plan that has no preview. */
export async function carryOut(call: Writer, draft: Draft): Promise<Committed> {
  await expand(draft);
  return checkAndCommit(call, draft, draft.authority.approval);
}

export interface FinishOptions extends Partial<PlanQuery> {
  /** The field of the request that has the digest, if it is not `digest`. */
  digestField?: string;
}

/** Returns the preview of a dry run. Otherwise it commits the plan, unless it differs from the preview with this digest. */
export async function finish(
  call: Call,
  draft: Draft,
  { dryRun, digest: previewed, digestField }: FinishOptions,
): Promise<{ preview?: PlanPreview; committed?: Committed }> {
  await expand(draft);
  const digest = dryRun || previewed !== undefined ? await digestOfPlan(draft, call.services.secret) : '';
  assertPreviewed(digest, previewed, digestField);
  return dryRun
    ? { preview: presentPlan(draft, digest, await findingsOf(draft)) }
    : { committed: await checkAndCommit(call, draft, draft.authority.approval) };
}

/** Adds a door's edits to one zone, finishes the plan, and describes what became of them. */
export async function finishEdit(
  call: Call,
  draft: Draft,
  edit: Omit<ZoneChange, 'cause'>,
  options: FinishOptions,
): Promise<ChangeResult> {
  const { zone, diff } = edit;
  const change: ZoneChange = { ...edit, cause: 'edit' };
  draft.add(change);
  const { preview, committed } = await finish(call, draft, options);
  const written = committed?.get(change);
  const findings = preview?.changes.find((each) => each.zone === zone.name)?.findings ?? [];
  return {
    number: written?.number ?? null,
    version: written?.id ?? null,
    createdAt: written?.createdAt.toISOString() ?? null,
    summary: summarize(diff),
    diff,
    findings: preview && draft.may(zone, 'records.read') ? findings : undefined,
    ptr: zone.autoPtr ? samplePtrOutcomes(draft) : undefined,
    plan: preview,
  };
}

/** The options of a door that writes one change. */
export interface EditOptions extends Partial<PlanQuery> {
  idempotency?: Idempotency;
}

/** `finishEdit` for the routes that also have the digest in a field `preview`, of both their request and their reply. */
export async function finishWithPreviewField(
  call: Call,
  draft: Draft,
  edit: Omit<ZoneChange, 'cause'>,
  { preview, ...options }: PlanQuery & { preview?: string },
): Promise<ChangeResult & { preview: string }> {
  const given = preview === undefined ? {} : { digest: preview, digestField: 'preview' };
  const result = await finishEdit(call, draft, edit, { ...options, ...given });
  const digest = result.plan?.digest ?? (await digestOfPlan(draft, call.services.secret));
  return { ...result, diff: sampleOf(result.diff), preview: digest };
}
