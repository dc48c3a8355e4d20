import { and, inArray, sql } from 'drizzle-orm';
import { difference, omit, sumBy, uniq } from 'es-toolkit';
import type { Call } from '../../../context';
import { formatCount } from '../../../contract/dns/limits';
import { REQUEST_LIMITS } from '../../../contract/proposals';
import type { UseState } from '../../../contract/template-uses';
import type { Rollout, RolloutPlan } from '../../../contract/templates';
import { templateUses } from '../../../db/tables/templates';
import { type ZoneRow, zones } from '../../../db/tables/zones';
import { type HostedZone, selectHostedZones } from '../../../db/zone-queries';
import { ValidationError } from '../../../modules/errors';
import { forEachInTurns } from '../../../modules/turns';
import { may } from '../../core/access/enter';
import { editOf } from '../plans/review';
import { accessTo } from '../subzones/service';
import { type Intent, intentToApply, intentToUpdate } from './intent';
import { loadSetsFor, planIntents } from './plan';
import { enterTemplates, type TemplatePath } from './service';
import { digestOf, findTemplate, loadUses, type StoredTemplate } from './store';
import { inReadableZone, isUseOf } from './uses';

function intentsFor(template: StoredTemplate, zone: string, uses: UseState[], rollout: Rollout): Intent[] {
  if (!rollout.update) return [intentToApply(template, zone, uses, rollout)];
  // The given variables fill in those that a zone lacks. They never replace its own, such as a verification code.
  return uses
    .filter(({ templateId, digest }) => templateId === template.id && digest !== digestOf(template.source))
    .map((use) =>
      intentToUpdate(template, zone, use, { variables: omit(rollout.variables ?? {}, Object.keys(use.variables)) }),
    );
}

/** The records of all zones are in memory together. This is twice what a change request can carry. */
const MOST_BYTES = 2 * REQUEST_LIMITS.bodyBytes;
/** The least that a value takes in a change request, besides its name and its text. */
const VALUE_BYTES = 40;

const bytesOf = (intents: Intent[]): number =>
  sumBy(
    intents.flatMap(({ records }) => records),
    ({ name, values }) => sumBy(values, (value) => VALUE_BYTES + name.length + value.length),
  );

/** Turns a template into the edits of a change request for many zones. It writes nothing. */
export async function planRollout(call: Call, { org, id }: TemplatePath, rollout: Rollout): Promise<RolloutPlan> {
  const { db } = call;
  const access = await enterTemplates(call, org);
  const template = await findTemplate(db, access.organization.id, id);
  const names = uniq(rollout.zones ?? []);
  const behind = db
    .select({ id: templateUses.zoneId })
    .from(templateUses)
    .where(isUseOf(template, { behind: true }));
  const which = rollout.update ? inArray(zones.id, behind) : sql`${zones.name} = any(${sql.param(names)}::text[])`;
  const rows = await selectHostedZones(db)
    .where(and(inReadableZone(access), which))
    .orderBy(zones.name);

  const plan: RolloutPlan = { zones: [], skipped: [] };
  const skip = (zone: string, reason: string): number => plan.skipped.push({ zone, reason });
  const errors: ValidationError[] = [];
  function orSkip({ name }: ZoneRow, work: () => unknown): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      errors.push(error);
      skip(name, error.message);
    }
  }
  for (const name of difference(
    names,
    rows.map((zone) => zone.name),
  ))
    skip(name, 'This zone does not exist, or you may not read all its records.');

  const usesIn = await loadUses(
    db,
    rows.map((zone) => zone.id),
  );
  const work: { zone: HostedZone; intents: Intent[] }[] = [];
  let bytes = 0;
  await forEachInTurns(rows, (zone) => {
    if (!may(accessTo(access, zone), 'records.write')) return skip(zone.name, 'You may not change all its records.');
    if (bytes > MOST_BYTES) return skip(zone.name, 'The change request is full. Send another one for this zone.');
    return orSkip(zone, () => {
      const intents = intentsFor(template, zone.name, usesIn(zone.id), rollout);
      bytes += bytesOf(intents);
      work.push({ zone, intents });
    });
  });
  // If the choice fits no zone, the error belongs at its field.
  if (work.length === 0 && errors[0]) throw errors[0];

  const setsIn = await loadSetsFor(db, work);
  let edits = 0;
  await forEachInTurns(work, ({ zone, intents }) =>
    orSkip(zone, () => {
      const { diff, templateUses: uses } = planIntents(zone, setsIn(zone.id), usesIn(zone.id), intents);
      if (diff.length + uses.length === 0) return skip(zone.name, 'It already has this template.');
      if (plan.zones.length >= REQUEST_LIMITS.zones || edits + diff.length > REQUEST_LIMITS.edits)
        return skip(
          zone.name,
          `A change request can have at most ${formatCount(REQUEST_LIMITS.edits)} edits in ${formatCount(REQUEST_LIMITS.zones)} zones. Send another one for this zone.`,
        );
      edits += diff.length;
      return plan.zones.push({
        name: zone.name,
        edits: diff.map((entry) => editOf(entry, setsIn(zone.id))),
        templateUses: uses,
        merge: true,
      });
    }),
  );
  return plan;
}
