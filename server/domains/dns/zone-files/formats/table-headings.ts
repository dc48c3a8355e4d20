import type { TableColumn } from '../../../../contract/imports';

/** Columns that change what a row means. They are never ignored. */
// prettier-ignore
const QUALIFIERS = [
  'zone', 'status', 'enabled', 'disabled', 'proxied', 'class', 'alias', 'policy', 'differentiator', 'setId', 'view',
  'flags', 'tag', 'service', 'protocol',
] as const;

export type Column = TableColumn | (typeof QUALIFIERS)[number];

export const changesMeaning = (column: Column): boolean => QUALIFIERS.some((each) => each === column);

const HEADINGS: [Column, RegExp][] = [
  ['name', /^((dns|record|host|owner)?name|host|hostrecord|owner|subdomain|fqdn|label|record)$/],
  ['type', /^(dns|record|rr)?type$/],
  [
    'value',
    /^((record|r|rr)?(values?|data|content)|target|answer|destination|pointsto|(ip)?address|valueroutetrafficto)$/,
  ],
  ['ttl', /^(ttl|timetolive)(s|sec|seconds|inseconds)?$/],
  ['priority', /^(mx)?(priority|prio|preference|pref)$/],
  ['weight', /^weight$/],
  ['port', /^port$/],
  ['comment', /^(comments?|notes?|description|remarks?)$/],
  ['zone', /^(dns|hosted|parent)?(zone|domain)(name)?$/],
  ['status', /^((record)?(status|state)|action|changetype)$/],
  ['enabled', /^(is)?(enabled?|active|published|live|inuse)$/],
  ['disabled', /^(is)?(disabled?|inactive|deactivated|paused|suspended|deleted|ignored?)$/],
  ['proxied', /^(is|cf|cloudflare)?(proxied|proxy|proxystatus)$/],
  ['class', /^(record|rr)?class$/],
  ['alias', /^(is)?alias(name|target)?$/],
  ['policy', /^routing(policy|type)?$/],
  ['differentiator', /^(differentiator|failover(recordtype)?)$/],
  ['setId', /^(setid|setidentifier)$/],
  ['view', /^((dns)?view|geolocation|routingline|isp(line)?)$/],
  ['flags', /^(caa)?flags?$/],
  ['tag', /^(caa)?tag$/],
  ['service', /^service$/],
  ['protocol', /^proto(col)?$/],
];

/** A heading or a cell without its letter case, spaces and punctuation. */
export const wordOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

export function columnFor(heading: string): Column {
  const word = wordOf(heading);
  return HEADINGS.find(([, pattern]) => pattern.test(word))?.[0] ?? '-';
}

/** Counts the different columns that cells are headings for. Of those that only qualify a row, the zone counts. */
export const countHeadings = (cells: string[]): number =>
  new Set(cells.map(columnFor).filter((column) => column === 'zone' || (column !== '-' && !changesMeaning(column))))
    .size;
