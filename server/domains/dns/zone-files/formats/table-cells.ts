import { attempt, cite, DnsError, UnservableError } from '../../../../contract/dns/dns-error';
import { lexValue, type Token } from '../../../../contract/dns/lexer';
import { isRecordType } from '../../../../contract/dns/record-type-names';
import { descriptionOf } from '../../../../contract/dns/record-types';
import { readTypedValue } from '../../../../contract/dns/record-values';
import { isText, readType, TEXT_NAMES } from '../../../../contract/zone-file/record-head';
import { type Reading, readTtl } from './records';
import type { Column } from './table-headings';

/* The ways that providers and spreadsheets write a type, a TTL and a value. */

export type Cell = (column: Column) => string;

const AUTOMATIC_TTL = 300;
const NUMBER_COLUMNS = ['priority', 'weight', 'port'] as const;
/** How many of those numbers a type's value starts with. */
const LEADING_NUMBERS: Record<string, number> = { MX: 1, KX: 1, HTTPS: 1, SVCB: 1, URI: 2, SRV: 3 };

function typeNamed(text: string): string | undefined {
  const word = text
    .trim()
    .replace(/[ -]?RECORDS?$/, '')
    .replace(/ (\+ DYNAMIC DNS|REDIRECT)$/, '');
  return TEXT_NAMES.has(word) ? 'TXT' : readType(word);
}

/** Reads `A`, `A Record`, `Host (A)`, `A (Host)`, `DKIM`, or `MX (10)` with its priority. */
export function typeIn(cell: string): { type: string; priority?: string } | undefined {
  if (cell.length > 60) return undefined;
  const [, before = '', inside = ''] = /^([^()]*)(?:\(([^()]*)\)(?: RECORD)?)?$/.exec(cell.toUpperCase()) ?? [];
  const [outer, inner] = [typeNamed(before), typeNamed(inside)];
  if (/\d/.test(inside) && outer && LEADING_NUMBERS[outer]) {
    const priority = /^(?:PRIO\w*:? )?(\d+)$/.exec(inside.trim())?.[1];
    return priority ? { type: outer, priority } : undefined;
  }
  // In “Alias (CNAME)” and “SPF (TXT)”, the first word only describes the record.
  const type = outer === 'ALIAS' || outer === 'SPF' ? (inner ?? outer) : (outer ?? inner);
  return type ? { type } : undefined;
}

export const isType = (cell = ''): boolean => typeIn(cell) !== undefined;

/** A dash or “N/A” stands for an empty cell. */
export const isBlank = (cell: string): boolean => /^([-–—]*|n\/a|null)$/i.test(cell);

/** Removes a spreadsheet's formatting from a whole number, as in `3,600` or `3.6E+03`. */
function plainNumber(cell: string): string {
  if (isBlank(cell)) return '';
  if (/^\d(\.\d+)?E\+\d+$/.test(cell)) return String(Number(cell));
  const isGrouped = /^[1-9]\d{0,2}([,.'’\s]\d{3}){1,3}$/.test(cell) && !/^\d+[.,]000$/.test(cell);
  return isGrouped ? cell.replace(/\D/g, '') : cell.replace(/^(\d+)[.,]00?$/, '$1');
}

/** What a TTL of 1 means: Cloudflare's automatic TTL, one second, or either. */
export type TtlOfOne = 'automatic' | 'second' | 'unclear';

export function readTtlCell(cell: string, one: TtlOfOne, line: number, { notes }: Reading): number {
  const text = plainNumber(cell);
  if (/^auto(matic)?$/i.test(text) || (text === '1' && one === 'automatic')) {
    notes.warn('automatic', line, `The automatic TTL${text === '1' ? ' (1)' : ''} becomes ${AUTOMATIC_TTL}.`);
    return AUTOMATIC_TTL;
  }
  if (text === '1' && one === 'unclear')
    notes.warn('second', line, 'The TTL is 1 second. If it stands for Cloudflare’s automatic TTL, write Auto instead.');
  // .NET prints a duration as days.hours:minutes:seconds.
  const [, days = 0, hours, minutes, seconds] = /^(?:(\d+)\.)?(\d+):([0-5]\d):([0-5]\d)$/.exec(text) ?? [];
  if (hours) return readTtl(`${days}d${hours}h${minutes}m${seconds}s`);
  return readTtl(text.replace(/(?:second|sec|minute|min|hour|hr|day|week)s?/gi, (unit) => unit.charAt(0)));
}

/** Puts the priority, weight and port in front of a value that lacks them. */
function withNumbers(type: string, written: string, cell: Cell, line: number, { notes }: Reading): string {
  const needed = LEADING_NUMBERS[type] ?? 0;
  // Windows writes the fields in brackets.
  const value = needed > 0 ? written.replace(/^\[\d+\].*/, (all) => all.replace(/\[([^[\]]+)\] ?/g, '$1 ')) : written;
  const inValue = /^(\d+\s+){0,3}/.exec(value)?.[0].match(/\d+/g) ?? [];
  const missing = Math.max(0, needed - inValue.length);
  const inType = typeIn(cell('type'))?.priority;
  const added: string[] = [];
  for (const [index, column] of NUMBER_COLUMNS.entries()) {
    const number = plainNumber(cell(column)) || (index === 0 ? inType : undefined);
    if (index === 0 && inType && Number(inType) !== Number(number))
      throw new DnsError(`The priority is ${number} in its column, but ${inType} in the type.`);
    if (index >= needed) {
      if (number && number !== '0')
        notes.warn(column, line, `A record of type ${type} has no ${column}, so ${cite(number)} is ignored.`);
    } else if (index < missing) {
      if (!number) throw new DnsError(`The ${column} of this ${type} record is missing.`);
      added.push(number);
    } else if (number && Number(number) !== Number(inValue[index - missing])) {
      throw new DnsError(
        `The ${column} is ${cite(number)} in its column, but ${inValue[index - missing]} in the value.`,
      );
    }
  }
  return [...added, value].join(' ');
}

/** Puts the flags and the tag in front of a CAA value that lacks them. */
function withTag(value: string, cell: Cell): string {
  if (/^\d+\s/.test(value) || isBlank(cell('tag'))) return value;
  return `${plainNumber(cell('flags')) || 0} ${cell('tag')} ${value.startsWith('"') ? value : `"${value}"`}`;
}

/** The tokens of a value, typed as in a form, with the parts of it that are in other columns. */
export function valueTokens(type: string, written: string, cell: Cell, line: number, reading: Reading): Token[] {
  const text = withNumbers(type, type === 'CAA' ? withTag(written, cell) : written, cell, line, reading);
  if (!isRecordType(type)) return text.split(/\s+/, 1).map((word) => ({ text: word, quoted: false, glued: false }));
  if (/[“”„‟«»‘’]/.test(text)) {
    // The form's rules decide whether these quotes are part of the text or a mistake.
    const checked = attempt(() => readTypedValue(type, text, reading.zone));
    if (checked instanceof DnsError && !(checked instanceof UnservableError)) throw checked;
  }
  return lexValue((isText(type) ? descriptionOf(type).fields[0]?.kind.fromInput?.(text) : undefined) ?? text);
}
