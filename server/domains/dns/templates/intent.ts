import { difference, pick, union, uniq } from 'es-toolkit';
import { attempt, DnsError } from '../../../contract/dns/dns-error';
import { formatCount } from '../../../contract/dns/limits';
import { absoluteName, APEX, readTypedOwner } from '../../../contract/dns/names';
import { isZonesOwn } from '../../../contract/dns/record-sets';
import { placementProblem } from '../../../contract/dns/set-rules';
import type { ErrorDetail } from '../../../contract/errors';
import type { TemplateChoice, UseState } from '../../../contract/template-uses';
import type { Application, SkippedRecord, TemplateRecord, TemplateSource } from '../../../contract/templates';
import { ValidationError } from '../../../modules/errors';
import { hashOf } from '../../../modules/secrets';
import { currentGroups } from './groups';
import {
  type Context,
  contextFor,
  FieldError,
  type Placement,
  type Resolved,
  resolveRecord,
  valueFields,
} from './resolve-record';
import { digestOf, type StoredTemplate } from './store';
import { skippedRecord, storedType, whySkipped } from './support';
import { filledLength, groupsOf, variablesIn, variablesOf } from './variables';

/** What to do with one template in one zone. Without `next`, the template is taken off. */
export interface Intent {
  previous?: UseState;
  next?: Omit<UseState, 'added'>;
  records: Resolved[];
  skipped: SkippedRecord[];
  warnings: string[];
}

/** `replaceGroups` drops the groups of an earlier use that are not among `groups`. */
type Choice = TemplateChoice & Pick<Application, 'replaceGroups'>;

/** A thousand characters for each record of the largest template. */
const MOST_FILLED_CHARACTERS = 500_000;

/** A short template can use a long variable thousands of times, so the result is measured before it is made. */
function assertModestSize(records: TemplateRecord[], { valueOf }: Context, field: string): void {
  const length = filledLength(
    records.filter((record) => storedType(record)),
    valueOf,
  );
  if (length <= MOST_FILLED_CHARACTERS) return;
  const message = `The variables would put ${formatCount(length)} characters into the records. The limit is ${formatCount(MOST_FILLED_CHARACTERS)}.`;
  throw new ValidationError([{ field, message }]);
}

/** Checks what can be checked before the variables are known. */
export function assertValidSource({ records }: TemplateSource): void {
  const context = contextFor('example.com', { host: 'host', variables: {}, added: [] });
  assertModestSize(records, context, 'records');
  const details = records.flatMap((record, index): ErrorDetail[] => {
    const type = storedType(record);
    if (!type) return [];
    const needed = [...(type === 'SRV' ? (['service', 'protocol'] as const) : []), ...valueFields(record, type)];
    const missing = needed.find((field) => (record[field] ?? '') === '');
    if (missing)
      return [{ field: `records.${index}.${missing}`, message: `A record of type ${record.type} needs ${missing}.` }];
    const resolved = variablesIn(record).length === 0 && attempt(() => resolveRecord(record, type, context));
    return resolved instanceof FieldError
      ? [{ field: `records.${index}.${resolved.field}`, message: resolved.message }]
      : [];
  });
  if (details.length > 0) throw new ValidationError(details);
}

function readHost({ hostRequired }: TemplateSource, typed: string, zone: string): string {
  const host = attempt(() => readTypedOwner(typed, zone));
  if (host instanceof DnsError) throw new ValidationError([{ field: 'host', message: host.message }]);
  if (hostRequired && host === APEX)
    throw new ValidationError([{ field: 'host', message: 'This template needs a name below the apex, such as www.' }]);
  return host;
}

function assertKnown(source: TemplateSource, { variables = {}, groups = [] }: TemplateChoice): void {
  const [names, groupIds] = [new Set(source.records.flatMap(variablesIn)), new Set(groupsOf(source))];
  const details = [
    ...groups
      .filter((id) => !groupIds.has(id))
      .map((id) => ({ field: 'groups', message: `The template has no group ${id}.` })),
    ...Object.entries(variables).flatMap(([name, value]) => {
      const message = names.has(name)
        ? /\p{Cc}/u.test(value) && 'A value cannot contain a line break or a control character.'
        : 'The template has no such variable.';
      return message ? [{ field: `variables.${name}`, message }] : [];
    }),
  ];
  if (details.length > 0) throw new ValidationError(details);
}

function resolveAll(
  source: TemplateSource,
  zone: string,
  { groups, ...placement }: Placement & Pick<UseState, 'groups'>,
): Pick<Intent, 'records' | 'skipped'> {
  const context = contextFor(zone, placement);
  const records: Resolved[] = [];
  const skipped: SkippedRecord[] = [];
  const details = new Map<string, string>();
  const chosen = source.records.filter(({ groupId }) => !groupId || (groups?.includes(groupId) ?? true));
  assertModestSize(chosen, context, 'variables');
  for (const record of chosen) {
    const type = storedType(record);
    const names = variablesIn(record);
    const missing = names.filter((name) => !Object.hasOwn(placement.variables, name));
    const resolved = type && missing.length === 0 ? attempt(() => resolveRecord(record, type, context)) : undefined;
    if (!type) skipped.push(skippedRecord(record, whySkipped(record) ?? ''));
    else if (!resolved) for (const name of missing) details.set(`variables.${name}`, 'This is required.');
    else if (resolved instanceof DnsError) details.set(names[0] ? `variables.${names[0]}` : 'host', resolved.message);
    else if (isZonesOwn(resolved))
      skipped.push(skippedRecord(record, 'A template cannot change the zone’s own NS records.'));
    else if (placementProblem(resolved)) details.set('host', placementProblem(resolved) ?? '');
    else records.push(resolved);
  }
  if (details.size > 0) throw new ValidationError([...details].map(([field, message]) => ({ field, message })));
  return { records, skipped };
}

const repeatedZoneNames = (records: Resolved[], zone: string): string[] =>
  uniq(records.map(({ name }) => name))
    .filter((name) => `.${name}.`.includes(`.${zone}.`) && !name.includes('._report._dmarc'))
    .map(
      (name) =>
        `The template writes to ${absoluteName(name, zone).slice(0, -1)}, which has the zone’s name twice. A host is a full name only if it ends in a dot.`,
    );

/** Applies a template's present records in place of `previous`, with the variables and groups of both. */
export function intentToUpdate(template: StoredTemplate, zone: string, previous: UseState, choice: Choice): Intent {
  const { source } = template;
  assertKnown(source, choice);
  const variables = pick(
    { ...previous.variables, ...choice.variables },
    variablesOf(source).map(({ name }) => name),
  );
  const kept = currentGroups(source, zone, previous);
  const groups = choice.replaceGroups ? (choice.groups ?? null) : kept && union(kept, choice.groups ?? []);
  const next = { ...pick(previous, ['id', 'templateId', 'host']), variables, groups, digest: digestOf(source) };
  const resolved = resolveAll(source, zone, { ...next, added: previous.added });
  const warnings = repeatedZoneNames(resolved.records, zone);
  if (!choice.replaceGroups && kept && previous.groups && kept.length < previous.groups.length)
    warnings.push(
      `These groups are no longer in the template: ${difference(previous.groups, kept).join(', ')}. To choose others in their place, apply the template again.`,
    );
  return { previous, next, ...resolved, warnings };
}

/** A provider may ask for its groups one at a time, so applying a template again at the same host adds to its use. */
export function intentToApply(template: StoredTemplate, zone: string, uses: UseState[], choice: Choice): Intent {
  const host = readHost(template.source, choice.host ?? APEX, zone);
  const instance = template.source.multiInstance
    ? Object.entries(choice.variables ?? {})
        .map(String)
        .toSorted()
    : [];
  const id = hashOf(JSON.stringify([template.id, host, instance])).slice(0, 24);
  const previous = uses.find((use) => use.id === id);
  const start = previous ?? { id, templateId: template.id, host, variables: {}, groups: [], digest: '', added: [] };
  return {
    ...intentToUpdate(template, zone, { ...start, groups: choice.groups ? start.groups : null }, choice),
    previous,
  };
}

export const intentToRemove = (previous: UseState): Intent => ({ previous, records: [], skipped: [], warnings: [] });
