import { type Call, inTransaction } from '../../../context';
import type { PlanQuery } from '../../../contract/changes';
import type { UseState } from '../../../contract/template-uses';
import type { Application, TemplateResult } from '../../../contract/templates';
import { found } from '../../../db/rows';
import type { ZoneRow } from '../../../db/tables/zones';
import { enterZone } from '../../core/access/enter';
import { exemptionsOf } from '../../core/access/review';
import { draftFor } from '../plans/draft';
import { finishWithPreviewField } from '../plans/finish';
import { type Intent, intentToApply, intentToRemove, intentToUpdate } from './intent';
import { loadSetsFor, planIntents } from './plan';
import { findTemplate, loadUses, type StoredTemplate } from './store';

type Options = Application & PlanQuery;

type Decide = (call: Call, zone: ZoneRow, uses: UseState[]) => Promise<{ intent: Intent; message: string }>;

/** A template may replace any record, so this needs the right to write all of them. */
function changeZone(outer: Call, zoneName: string, options: Options, decide: Decide): Promise<TemplateResult> {
  return inTransaction(outer, async (call) => {
    const access = await enterZone(call, zoneName, 'records.write');
    const draft = draftFor(call, access, exemptionsOf(access.grants));
    const zone = await draft.lock(access.zone);
    const uses = (await loadUses(call.db, [zone.id]))(zone.id);
    const { intent, message } = await decide(call, zone, uses);
    const current = (await loadSetsFor(call.db, [{ zone, intents: [intent] }]))(zone.id);
    const { warnings, ...planned } = planIntents(zone, current, uses, [intent]);
    draft.warnings.push(...warnings);
    const edit = { zone, message, ...planned };
    return { ...(await finishWithPreviewField(call, draft, edit, options)), skipped: intent.skipped };
  });
}

export const appliedMessage = ({ source }: StoredTemplate): string => `Applied the template ${source.serviceName}`;

export const applyTemplate = (
  outer: Call,
  path: { zone: string; id: string },
  options: Options,
): Promise<TemplateResult> =>
  changeZone(outer, path.zone, options, async ({ db }, zone, uses) => {
    const template = await findTemplate(db, zone.organizationId, path.id);
    return { intent: intentToApply(template, zone.name, uses, options), message: appliedMessage(template) };
  });

export const changeUse = (
  outer: Call,
  path: { zone: string; id: string },
  action: 'update' | 'remove',
  options: Options,
): Promise<TemplateResult> =>
  changeZone(outer, path.zone, options, async ({ db }, zone, uses) => {
    const use = found(
      uses.filter(({ id }) => id === path.id),
      'use of a template',
    );
    const template = await findTemplate(db, zone.organizationId, use.templateId);
    const name = template.source.serviceName;
    return action === 'update'
      ? { intent: intentToUpdate(template, zone.name, use, options), message: `Updated the template ${name}` }
      : { intent: intentToRemove(use), message: `Took off the template ${name}` };
  });
