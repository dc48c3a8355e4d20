import { eq } from 'drizzle-orm';
import { omit } from 'es-toolkit';
import { type Call, inTransaction } from '../../../context';
import { isReverseZone } from '../../../contract/dns/reverse-zones';
import type { ChosenTemplate } from '../../../contract/template-uses';
import type { DefaultTemplate, DefaultTemplateEdit } from '../../../contract/templates';
import type { NewZone } from '../../../contract/zones';
import type { Db } from '../../../db/database';
import { defaultTemplates } from '../../../db/tables/templates';
import type { HostedZone } from '../../../db/zone-queries';
import { ValidationError } from '../../../modules/errors';
import { assertExpected } from '../../../modules/expected';
import {
  enterProject,
  enterProjectToEdit,
  type InProject,
  may,
  type ProjectPath,
  requirePermission,
} from '../../core/access/enter';
import { recordActivity } from '../../core/activity/record';
import { Draft } from '../plans/draft';
import { appliedMessage } from './apply';
import { type Intent, intentToApply } from './intent';
import { planIntents } from './plan';
import { findTemplate } from './store';

async function defaultOf(db: Db, projectId: string): Promise<DefaultTemplate['template']> {
  const [row] = await db.select().from(defaultTemplates).where(eq(defaultTemplates.projectId, projectId));
  return row?.choice ?? null;
}

interface Prepared {
  intent: Intent;
  message: string;
}

/** Reports errors at `template.…`, which is where a request has the choice. */
async function prepare(db: Db, { organization }: InProject, zone: string, choice: ChosenTemplate): Promise<Prepared> {
  const template = await findTemplate(db, organization.id, choice.id);
  try {
    return { intent: intentToApply(template, zone, [], choice), message: appliedMessage(template) };
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    const details = (error.details ?? []).map(({ field, message }) => ({ field: `template.${field}`, message }));
    throw new ValidationError(
      details,
      `The template ${template.source.serviceName} cannot be applied. ${error.message}`,
    );
  }
}

/** Variables may be secrets, so they are shown only to someone who may read all of the project's records. */
export async function getDefaultTemplate(call: Call, path: ProjectPath): Promise<DefaultTemplate> {
  const access = await enterProject(call, path, 'zones.read');
  const template = await defaultOf(call.db, access.project.id);
  return { template: template && !may(access, 'records.read') ? omit(template, ['variables']) : template };
}

export function setDefaultTemplate(
  outer: Call,
  path: ProjectPath,
  { template, expected }: DefaultTemplateEdit,
): Promise<DefaultTemplate> {
  return inTransaction(outer, async (call) => {
    const { db } = call;
    const access = await enterProjectToEdit(call, path);
    // It writes records into zones that other people create.
    requirePermission(access, 'records.write');
    const { id: projectId, organizationId, name } = access.project;
    const before = await defaultOf(db, projectId);
    assertExpected(expected, { template: before });
    if (template) await prepare(db, access, 'example.com', template);
    await (template
      ? db
          .insert(defaultTemplates)
          .values({ projectId, choice: template })
          .onConflictDoUpdate({ target: defaultTemplates.projectId, set: { choice: template } })
      : db.delete(defaultTemplates).where(eq(defaultTemplates.projectId, projectId)));
    await recordActivity(call, organizationId, {
      action: 'project.updated',
      name,
      projectId,
      before: { defaultTemplate: before?.id ?? null },
      after: { defaultTemplate: template?.id ?? null },
    });
    return { template };
  });
}

/** Checks the template that a new zone gets, if any. A reverse zone does not get the project's default. */
async function templateForNewZone(
  db: Db,
  access: InProject,
  { name, template }: NewZone,
): Promise<Prepared | undefined> {
  if (template) requirePermission(access, 'records.write');
  const choice = template === undefined && !isReverseZone(name) ? await defaultOf(db, access.project.id) : template;
  return choice ? prepare(db, access, name, choice) : undefined;
}

/** A new subzone may have taken over live records from its parent. A default that nobody asked for never replaces them. */
export async function planFirstTemplate(
  draft: Draft,
  access: InProject,
  zone: HostedZone,
  input: NewZone,
): Promise<void> {
  const prepared = await templateForNewZone(draft.db, access, input);
  if (!prepared) return;
  const { diff, templateUses, warnings } = planIntents(
    draft.sized(zone),
    await draft.allSets(zone),
    [],
    [prepared.intent],
  );
  if (!input.template && diff.some(({ before }) => before)) return;
  draft.add({ zone, cause: 'edit', message: prepared.message, diff, templateUses });
  draft.warnings.push(...warnings);
}
