import { sumBy, uniq } from 'es-toolkit';
import type { Template, TemplateRecord, TemplateSource } from '../../../contract/templates';
import { whySkipped } from './support';

const VARIABLE = /%([\w-]+)%/g;

/** The portal gives these their values. */
const BUILT_IN = new Set(['domain', 'host', 'fqdn']);

const FIELDS = [
  'host',
  'name',
  'service',
  'protocol',
  'pointsTo',
  'target',
  'data',
  'spfRules',
  'ttl',
  'priority',
  'weight',
  'port',
  'txtConflictMatchingPrefix',
] as const;

/** A field of a template's record that may hold variables. */
export type Field = (typeof FIELDS)[number];

/** One pass, so a value that looks like a variable stays as it is. */
export const substitute = (text: string, valueOf: (name: string) => string): string =>
  text.replace(VARIABLE, (_, name: string) => valueOf(name));

export const isOneVariable = (text: string): boolean => /^%[\w-]+%$/.test(text);

const usesIn = (record: TemplateRecord): string[] =>
  FIELDS.flatMap((field) => Array.from(String(record[field] ?? '').matchAll(VARIABLE), ([, name = '']) => name));

export const variablesIn = (record: TemplateRecord): string[] =>
  uniq(usesIn(record)).filter((name) => !BUILT_IN.has(name));

/** The number of characters that filling in the variables would put into these records. */
export const filledLength = (records: TemplateRecord[], valueOf: (name: string) => string): number =>
  sumBy(records, (record) => sumBy(usesIn(record), (name) => valueOf(name).length));

export const groupsOf = ({ records }: TemplateSource): string[] =>
  uniq(records.flatMap(({ groupId }) => groupId || []));

/** The variables that a person must give. Those of skipped records are not asked for. */
export function variablesOf({ records }: TemplateSource): Template['variables'] {
  const groups = new Map<string, string[]>();
  for (const record of records.filter((each) => !whySkipped(each)))
    for (const name of variablesIn(record)) groups.set(name, [...(groups.get(name) ?? []), record.groupId ?? '']);
  return [...groups].map(([name, ids]) => ({ name, groups: ids.includes('') ? null : uniq(ids) }));
}
