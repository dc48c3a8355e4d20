import { encodeUtf8, quote } from '../../../contract/dns/bytes';
import { cite, DnsError } from '../../../contract/dns/dns-error';
import { lexValue, type Token } from '../../../contract/dns/lexer';
import { LIMITS } from '../../../contract/dns/limits';
import { absoluteName, APEX, isWithin, ownerOf, readName, readTypedTarget } from '../../../contract/dns/names';
import { DEFAULT_TTL } from '../../../contract/dns/record-sets';
import type { RecordType } from '../../../contract/dns/record-type-names';
import { readValue } from '../../../contract/dns/record-values';
import type { UseState } from '../../../contract/template-uses';
import type { TemplateRecord } from '../../../contract/templates';
import { spfSyntaxError } from '../health/spf';
import { SPF_ITSELF, textOf } from './draft-zone';
import { isAll, termsIn } from './spf-merge';
import { type Field, isOneVariable, substitute } from './variables';

/** A template's record with its variables filled in, in canonical form. */
export interface Resolved {
  name: string;
  type: RecordType;
  ttl: number;
  /** For an SPF record that is merged: its terms. Otherwise one value. */
  values: string[];
  isSpf: boolean;
  /** For a TXT record: it replaces the TXT records that start with this. */
  replacesPrefix?: string;
}

export interface Context {
  zone: string;
  /** The absolute name that the template is applied to. */
  origin: string;
  valueOf: (variable: string) => string;
  /** The names at which this use of the template has records already. */
  usedNames: Set<string>;
}

/** What the records of a use depend on, besides the template. */
export type Placement = Pick<UseState, 'host' | 'variables' | 'added'>;

export function contextFor(zone: string, { host, variables, added }: Placement): Context {
  const origin = absoluteName(host, zone);
  const values = new Map(
    Object.entries({ ...variables, domain: zone, host: host === APEX ? '' : host, fqdn: origin.slice(0, -1) }),
  );
  return { zone, origin, valueOf: (name) => values.get(name) ?? '', usedNames: new Set(added.map(({ name }) => name)) };
}

/** Says which field of a template's record is at fault. */
export class FieldError extends DnsError {
  readonly field: string;

  constructor(field: string, message: string) {
    super(message);
    this.field = field;
  }
}

const asToken = (text: string): Token => ({ text, quoted: false, glued: false });
export const escaped = (text: string): string => quote(encodeUtf8(text)).slice(1, -1);

function oneWord(text: string): string {
  if (/[\s"();\\]/.test(text))
    throw new DnsError(`${cite(text)} must be one word, without spaces, quotes, brackets or semicolons.`);
  return text;
}

const POINTS_TO = new Set<RecordType>(['A', 'AAAA', 'CNAME', 'ALIAS', 'NS', 'PTR', 'DNAME']);

/** The fields that make up a record's value, in order. */
export function valueFields({ type: written, pointsTo }: TemplateRecord, type: RecordType): Field[] {
  if (written.toUpperCase() === 'SPFM') return ['spfRules'];
  if (type === 'MX') return ['priority', 'pointsTo'];
  if (type === 'SRV') return ['priority', 'weight', 'port', 'target'];
  return POINTS_TO.has(type) && (pointsTo !== undefined || !['PTR', 'DNAME', 'ALIAS'].includes(type))
    ? ['pointsTo']
    : ['data'];
}

/** The text is split into its fields before any variable is filled in, so a value can never add a field. */
function dataTokens(type: RecordType, data: string, { valueOf }: Context): Token[] {
  if (type === 'TXT' && !/^".*"$/s.test(data))
    return [{ ...asToken(escaped(substitute(data, valueOf))), quoted: true }];
  return lexValue(data).map((token) => ({
    ...token,
    text: substitute(token.text, (name) => (token.quoted ? escaped : oneWord)(valueOf(name))),
  }));
}

/** A variable that stands alone may hold several terms. */
function spfTerms(rules: string, { valueOf }: Context): string[] {
  const terms = rules
    .split(/\s+/)
    .flatMap((term) =>
      isOneVariable(term) ? substitute(term, valueOf).split(/\s+/) : substitute(term, (name) => oneWord(valueOf(name))),
    )
    .filter((term) => !/^(v=spf1|)$/i.test(term));
  const problem = spfSyntaxError(['v=spf1', ...terms].join(' '));
  if (problem) throw new DnsError(problem);
  return terms;
}

/** A host is relative to the name that the template is applied to, unless it ends in a dot. */
function ownerFor(host: string, { zone, origin, usedNames }: Context): string {
  const relative = host.replace(/\.@$/, '') || APEX;
  // Earlier releases read a host that ends in the zone's name as a full name. An update does not move those records.
  const asFullName = isWithin(relative, zone) && ownerOf(readName(relative, '.'), zone);
  return asFullName && usedNames.has(asFullName) ? asFullName : ownerOf(readName(relative, origin), zone);
}

function filled(text: string): string {
  if (text === '') throw new DnsError('This cannot be empty here.');
  return text;
}

/** A target is a full name, with or without its final dot. A single label is a name next to the template's own. */
function targetFor(text: string, { zone, origin }: Context): string {
  if (filled(text) === APEX) return origin;
  const isFull = text.includes('.') || text === zone;
  return readTypedTarget(isFull ? text.replace(/\.?$/, '.') : `${text}.${origin}`, zone);
}

/**
 * A name can have only one SPF record, so one that is given as TXT is merged too. It stays whole if it replaces the
 * other one, which it does if the template says so, or if it allows no sender at all.
 */
function withOneSpf(record: Resolved): Resolved {
  const { type, values, isSpf, replacesPrefix } = record;
  const terms = type === 'TXT' && !isSpf && termsIn(textOf(values.join('')));
  if (!terms || (replacesPrefix !== undefined && SPF_ITSELF.startsWith(replacesPrefix.trim()))) return record;
  return terms.every(isAll) ? { ...record, replacesPrefix: SPF_ITSELF } : { ...record, values: terms, isSpf: true };
}

export function resolveRecord(record: TemplateRecord, type: RecordType, context: Context): Resolved {
  function read<T>(field: Field, parse: (text: string) => T): T {
    try {
      return parse(String(record[field] ?? ''));
    } catch (error) {
      throw error instanceof DnsError && !(error instanceof FieldError) ? new FieldError(field, error.message) : error;
    }
  }
  const word = (field: Field): string => read(field, (text) => oneWord(substitute(text, context.valueOf)));
  const label = (field: Field): string => read(field, () => filled(word(field))).replace(/^_?/, '_');
  const target = (text: string): string => targetFor(text, context);

  const name =
    type === 'SRV'
      ? read('name', () =>
          ownerFor(`${label('service')}.${label('protocol')}.${word('name') || word('host') || APEX}`, context),
        )
      : read('host', () => ownerFor(word('host'), context));
  const ttl = word('ttl') || String(DEFAULT_TTL);
  if (!/^\d+$/.test(ttl) || Number(ttl) > LIMITS.ttl)
    throw new FieldError('ttl', `${cite(ttl)} is not a TTL in seconds.`);

  const fields = valueFields(record, type);
  const last = fields.at(-1) ?? 'data';
  const values = read(last, (text) => {
    if (last === 'spfRules') return spfTerms(text, context);
    return [readValue(type, last === 'data' ? dataTokens(type, text, context) : fields.map(word).map(asToken), target)];
  });
  const { txtConflictMatchingMode: mode, txtConflictMatchingPrefix: prefix = '' } = record;
  const replacesPrefix = mode === 'All' ? '' : (mode === 'Prefix' && substitute(prefix, context.valueOf)) || undefined;
  return withOneSpf({ name, type, ttl: Number(ttl), values, isSpf: last === 'spfRules', replacesPrefix });
}
