import { type Bytes, encodeUtf8, fromBase64, fromHex, quote, readableText, toHex, unescapeText } from '../bytes';
import { cite, DnsError, UnservableError } from '../dns-error';
import { lex, lexValue, printTokens, type Token } from '../lexer';
import { joinPolicyLines, startsLikeTags } from '../policy-text';
import { type FieldKind, takeRest, takeToken, takeWord } from './field-kind';

const LONGEST_STRING = 255;

const bytesOf = (token: Token): Bytes => unescapeText(token.text);
const stringsOf = (canonical: string): Bytes[] => lexValue(canonical).map(bytesOf);

/** Splits bytes into the strings of a TXT record, without losing any. */
function printStrings(bytes: Bytes): string {
  if (bytes.length <= LONGEST_STRING) return quote(bytes);
  return (bytes.match(/.{1,255}/gs) ?? []).map(quote).join(' ');
}

const isSpelledOut = (typed: string): boolean => /^("|\\# +\d)/.test(typed);

/** What is inside the parentheses of a pasted value, if it is in quotes or is a policy. A comment may follow them. */
function inParentheses(typed: string): string | undefined {
  if (!typed.startsWith('(')) return undefined;
  const inside = typed.slice(1).trimStart();
  if (!inside.startsWith('"'))
    return startsLikeTags(inside) ? /^([^()]*)\)\s*(;.*)?$/.exec(inside)?.[1]?.trim() : undefined;
  const [entry, ...others] = lex(typed.replace(/\r\n?/g, '\n'));
  if (entry?.error) throw new DnsError(entry.error);
  if (others.some(({ tokens }) => tokens.length > 0))
    throw new DnsError('There is more text after the “)”. Enter one value.');
  return printTokens(entry?.tokens ?? []);
}

/**
 * In a form, text is literal unless it starts with a quote. A value is shown as literal text only if that text parses
 * back to the same value.
 */
function literalInput(print: (bytes: Bytes) => string): Required<Pick<FieldKind, 'fromInput' | 'toInput'>> {
  const looksQuoted = (literal: string): boolean => /^[“”„‟«»‘’]/.test(literal);
  return {
    fromInput: (typed) => (isSpelledOut(typed) ? typed : print(encodeUtf8(typed))),
    toInput(canonical) {
      const bytes = stringsOf(canonical).join('');
      const literal = readableText(bytes);
      const isFaithful =
        literal &&
        literal === literal.trim() &&
        !isSpelledOut(literal) &&
        !looksQuoted(literal) &&
        print(bytes) === canonical;
      return isFaithful ? literal : canonical;
    },
  };
}

const textInput = literalInput(printStrings);

/** Takes a TXT value out of its parentheses, and a policy's line breaks out of it. */
const unwrapText = (typed: string): string => joinPolicyLines(inParentheses(typed) ?? typed);

/** One or more strings, to the end of the value. */
export const text: FieldKind = {
  read: (tokens) => [takeToken(tokens), ...tokens.splice(0)].map((token) => printStrings(bytesOf(token))).join(' '),
  fromWire: (wire) => wire.repeat(() => quote(wire.string())).join(' '),
  size: (canonical) => stringsOf(canonical).reduce((sum, bytes) => sum + bytes.length + 1, 0),
  fromInput: (typed) => textInput.fromInput(unwrapText(typed)),
  toInput(canonical) {
    const shown = textInput.toInput(canonical);
    return shown.startsWith('(') ? canonical : shown;
  },
  width: 'multiline',
};

/** One string of any length, which ends the value. */
export const longString: FieldKind = {
  read(tokens) {
    const bytes = bytesOf(takeToken(tokens));
    // On LMDB, PowerDNS 4.7 serves an empty URI as a NUL, and crashes when it transfers an empty CAA value.
    if (bytes === '')
      throw new UnservableError('PowerDNS cannot serve an empty value. In a CAA record, use “;” for none.');
    return quote(bytes);
  },
  fromWire: (wire) => quote(wire.rest()),
  size: (canonical) => text.size(canonical) - 1,
  ...literalInput(quote),
  width: 'wide',
};

export const shortString: FieldKind = {
  read(tokens) {
    const bytes = bytesOf(takeToken(tokens));
    if (bytes.length > LONGEST_STRING)
      throw new DnsError(`This has ${bytes.length} bytes; the limit is ${LONGEST_STRING}.`);
    return quote(bytes);
  },
  fromWire: (wire) => quote(wire.string()),
  size: (canonical) => text.size(canonical),
  ...literalInput(quote),
};

export const tag: FieldKind = {
  read(tokens) {
    const word = takeWord(tokens);
    if (!/^[a-z0-9]{1,255}$/i.test(word)) throw new DnsError(`${cite(word)} is not a tag: use letters and digits.`);
    return word;
  },
  fromWire: (wire) => quote(wire.string()).replace(/^"(\w+)"$/, '$1'),
  size: (canonical) => canonical.length + 1,
};

export const hex: FieldKind = {
  read: (tokens) => toHex(fromHex(takeRest(tokens))),
  fromWire: (wire) => toHex(wire.rest()),
  size: (canonical) => canonical.length / 2,
  width: 'multiline',
};

export const base64: FieldKind = {
  read: (tokens) => btoa(fromBase64(takeRest(tokens))),
  fromWire: (wire) => btoa(wire.rest()),
  size: (canonical) => atob(canonical).length,
  width: 'multiline',
};
