import { cite, DnsError } from '../dns-error';
import type { Token } from '../lexer';
import type { WireReader } from '../wire-reader';

/** Makes a name absolute. A form and a zone file differ in how they do that, and in nothing else. */
export type ResolveName = (text: string) => string;

/** All that the portal knows about one kind of field, such as a number, a host or a text. */
export interface FieldKind {
  /** Takes this field's tokens off the front, and returns its one canonical spelling. */
  read(tokens: Token[], resolve: ResolveName): string;
  /** Takes this field's bytes, and returns text for `read`. */
  fromWire(wire: WireReader): string;
  /** How many bytes the field has in a DNS message. */
  size(canonical: string): number;
  /** The spelling that PowerDNS insists on, where that is another. */
  forPowerDns?(canonical: string): string;
  /** From what is typed into the field's own input to zone-file text, where they differ. */
  fromInput?(typed: string): string;
  toInput?(canonical: string): string;
  /** The field may be left out. */
  optional?: boolean;
  /** Its values run long, so a form gives it a row of its own. */
  width?: 'wide' | 'multiline';
}

export function takeToken(tokens: Token[]): Token {
  const token = tokens.shift();
  if (!token) throw new DnsError('This is missing.');
  return token;
}

export function takeWord(tokens: Token[]): string {
  const { text, quoted } = takeToken(tokens);
  if (quoted) throw new DnsError(`Write ${cite(text)} without quotes.`);
  return text;
}

/** The rest of the value as one word: long keys and digests are often broken up by spaces. */
export const takeRest = (tokens: Token[]): string =>
  takeWord(tokens) +
  tokens
    .splice(0)
    .map((token) => takeWord([token]))
    .join('');
