import { cite, DnsError } from '../dns/dns-error';
import { lex, printTokens } from '../dns/lexer';
import { FileNotes } from './file-notes';
import type { FileRecord } from './file-records';
import { isText } from './record-head';
import { readUnquotedPolicy } from './unquoted-text';

/*
 * Departures from BIND's reading of a file. Each applies only where that reading would leave a dead record that nobody
 * could have meant.
 */

/** GoDaddy writes the origin as a final `.@`. Route 53 writes a wildcard in octal, which BIND would read as “4”. */
export function repairName(text: string, line: number, notes: FileNotes): string {
  const name = text.endsWith('.@') ? text.slice(0, -2) : text;
  if (!/^\\052(\.|$)/.test(name)) return name;
  notes.warn('octal', line, `${cite(text)} is read as a wildcard, which is what Route 53 means by \\052.`);
  return `*${name.slice(4)}`;
}

/** Reads a value that lost its quotes, or has typographic ones. `written` returns the record's lines. */
export function repairValue(
  record: FileRecord,
  written: () => string,
  notes: FileNotes,
): Pick<FileRecord, 'value' | 'comment'> | undefined {
  const { type, value, line } = record;
  const opening = value.find(({ text, quoted }) => !quoted && /^[“”„‟«»]/.test(text));
  if (opening) {
    const at = written().indexOf(opening.text);
    const open = written().slice(0, at).includes('(') ? '(' : '';
    const [entry] = lex(
      open +
        written()
          .slice(at)
          .trimEnd()
          .replace(/[“”„‟«»]/g, '"'),
    );
    if (!entry || entry.error) throw new DnsError('The value has typographic quotes (“ ”). Use plain quotes (").');
    notes.warn('quotes', line, 'The typographic quotes (“ ”) around this value are read as plain quotes.');
    return { value: [...value.slice(0, value.indexOf(opening)), ...entry.tokens], comment: entry.comment };
  }
  if (!isText(type)) return undefined;
  const policy = readUnquotedPolicy(record, written);
  if (policy) {
    notes.warn('unquoted', line, 'This text has no quotes, so all the rest of the record is read as one text.');
    return { value: policy.value, comment: policy.comment };
  }
  if (value.some(({ quoted }) => !quoted) && /^[^";]*[^\s";)];[ \t]*\S/.test(written()))
    notes.warn(
      'cut',
      line,
      'This text has no quotes, so what follows its “;” is read as a comment. To keep it, put the text in double quotes.',
    );
  return undefined;
}

/** GoDaddy writes words such as “Parked” or “WebsiteBuilder Site” where its own servers' addresses belong. */
export function placeholderIn({ type, value }: FileRecord): string | undefined {
  if ((type !== 'A' && type !== 'AAAA') || !/^[A-Z]/.test(value[0]?.text ?? '')) return undefined;
  const words = printTokens(value);
  return /^[A-Z][a-z]{2}[A-Za-z ]*$/.test(words) ? words : undefined;
}

const ALIAS_TYPES = new Set(['ANAME', 'APEXALIAS']);

/** A provider's own alias line, such as `AWS ALIAS A target …` or `AZURE ALIAS A resource`. */
export function providerAliasIn({ type, otherClass, value }: FileRecord): FileRecord['providerAlias'] {
  if (ALIAS_TYPES.has(type)) return { type, target: value[0]?.text ?? '' };
  return type === 'ALIAS' && otherClass
    ? { type: value[0]?.text.toUpperCase() ?? type, target: value[1]?.text ?? '' }
    : undefined;
}

/** Which of several answers for one record set this is. The one with the highest rank is kept. */
export interface Routing {
  id: string;
  rank: number;
}

/** Ranks Route 53's routing policies: the primary, the heaviest, or the default location. */
export function rankRouting({
  id,
  failover,
  weight,
  country,
}: {
  id: string;
  failover?: string;
  weight?: number;
  country?: string;
}): Routing {
  return { id, rank: weight ?? Number(failover === 'PRIMARY' || country === '*') };
}

/** cli53 writes a routing policy as a comment. A multivalue policy serves every answer, as we do. */
export function routingIn(comment: string | undefined): Routing | undefined {
  if (!comment || !/^\s*AWS routing="(?!MULTIVALUE)/.test(comment)) return undefined;
  const option = (name: string): string | undefined =>
    new RegExp(`\\b${name}=(?:"([^"]*)"|(\\d+))`).exec(comment)?.slice(1).join('');
  const weight = option('weight');
  return rankRouting({
    id: option('identifier') ?? comment,
    failover: option('failover'),
    weight: weight ? Number(weight) : undefined,
    country: option('countryCode'),
  });
}
