import { attempt, DnsError } from '../dns/dns-error';
import { lex } from '../dns/lexer';
import { readTypedOwner, readTypedTarget } from '../dns/names';
import type { SetData } from '../dns/record-sets';
import { isRecordType } from '../dns/record-type-names';
import { readValue } from '../dns/record-values';
import { readComment } from './comments';
import { isText, readHead } from './record-head';
import { readUnquotedPolicy } from './unquoted-text';

export type PastedSet = Omit<SetData, 'ttl'> & { ttl?: number };

function readLines(text: string, zone: string): PastedSet[] {
  const lines = text.trim().replace(/\r\n?/g, '\n');
  return [...lex(lines)].flatMap(({ tokens: [owner, ...rest], comment: after, error, start, end }) => {
    if (error) throw new DnsError(error);
    if (!owner) return [];
    const { type, ttl, value: tokens, otherClass } = readHead(rest);
    if (owner.quoted || otherClass || !isRecordType(type)) throw new DnsError('This is not a record of this zone.');
    const read = { value: tokens, comment: after };
    const { value, comment } = (isText(type) && readUnquotedPolicy(read, () => lines.slice(start, end))) || read;
    const values = [readValue(type, value, (target) => readTypedTarget(target, zone))];
    return [{ name: readTypedOwner(owner.text, zone), type, ttl, values, comment: readComment(comment ?? '').comment }];
  });
}

/** Parses pasted zone-file lines of one record set, as `dig` prints them. Returns undefined for any other text. */
export function readPastedLines(text: string, zone: string): PastedSet | undefined {
  const lines = attempt(() => readLines(text, zone));
  if (lines instanceof DnsError) return undefined;
  const [first] = lines;
  if (!first || lines.some(({ name, type }) => name !== first.name || type !== first.type)) return undefined;
  return { ...first, values: lines.flatMap(({ values }) => values) };
}
