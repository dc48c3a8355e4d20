import { toUnicode } from '@contract/dns/idn';
import { APEX } from '@contract/dns/name-order';
import type { TemplateSummary } from '../types';

/** The name to choose a template by. Many providers have a template with the same name, such as "Email". */
export const labelOf = ({ name, provider }: TemplateSummary): string =>
  provider && !name.includes(provider) ? `${name} (${provider})` : name;

export const describePlace = (host = ''): string => (host === '' || host === APEX ? 'the apex' : toUnicode(host));

export const describeVariables = (variables: Record<string, string> = {}): string =>
  Object.entries(variables)
    .map(([name, value]) => `${name} = ${value}`)
    .join(', ');

export const describeMissing = (sets: string[]): string =>
  `Values of the template are missing from ${sets.map(toUnicode).join(', ')}.`;
