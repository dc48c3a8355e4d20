import { and, eq, inArray, or, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { ACTION_LABELS, FIELD_LABELS, type FieldLabel } from '../../../contract/activity-labels';
import { asStoredName, containing, containingName, escapeLike } from '../../../db/paging';
import { asJsonb } from '../../../db/rows';
import type { activity, operatorLog } from '../../../db/tables/activity';

export type Log = typeof activity | typeof operatorLog;

const simplified = (text: string): string => text.toLowerCase().replaceAll('’', "'");

function hasLabel(log: Log, { action, field, value, isAlone }: FieldLabel): SQL | undefined {
  const state = asJsonb({ [field]: value });
  const hasValue = isAlone ? sql`${log.after} = ${state}` : sql`${log.after} @> ${state}`;
  return and(eq(log.action, action), value === undefined ? sql`${log.after}->>${field}::text <> ''` : hasValue);
}

/** Any other label is the action's own words: `changeRequest.approved` reads "Change request approved". */
function labelContains(log: Log, search: string): SQL | undefined {
  const isFound = (label: string): boolean => simplified(label).includes(simplified(search));
  const actions = Object.entries(ACTION_LABELS).flatMap(([action, label]) => (isFound(label) ? [action] : []));
  return or(
    inArray(log.action, actions),
    ...FIELD_LABELS.filter(({ label }) => isFound(label)).map((label) => hasLabel(log, label)),
    containing(search.replaceAll(' ', ''), sql`replace(${log.action}, '.', '')`),
  );
}

/** The record sets of a change are those keys of its states that have a space, such as `www A`. */
const hasSet = (state: SQLWrapper, part = ''): SQL =>
  sql`exists (select from jsonb_object_keys(${state}) key where key like '% %' and key ilike ${`%${escapeLike(part)}%`})`;

/** A change reads "Added www A", "Deleted www A" or "Changed www A". */
function namesSet({ action, before, after }: Log, search: string): SQL | undefined {
  const [, verb, set = ''] = /^(?:(added|deleted|changed)(?: +|$))?(.*)$/s.exec(asStoredName(search)) ?? [];
  const shownVerb = sql`case when not ${hasSet(before)} then 'added' when not ${hasSet(after)} then 'deleted' else 'changed' end`;
  return and(
    eq(action, 'zone.changed'),
    or(hasSet(before, set), hasSet(after, set)),
    verb ? eq(shownVerb, verb) : undefined,
  );
}

/** Finds entries by what their rows show. Someone who may not read records cannot find entries by them either. */
export const searching = (log: Log, search: string, seesRecords: boolean): SQL | undefined =>
  or(
    containing(search, log.resourceName, log.action, log.requestId, sql`${log.actor}->>'name'`),
    asStoredName(search) === search.toLowerCase() ? undefined : containingName(search, log.resourceName),
    labelContains(log, search),
    and(eq(log.resourceKind, 'changeRequest'), containing(search, sql`${log.after}->>'reason'`)),
    seesRecords ? namesSet(log, search) : undefined,
  );
