import { DnsError } from './dns-error';

export interface Token {
  /** As written, with its escapes and without its quotes. */
  text: string;
  quoted: boolean;
  /** No space separates it from the previous token, as with the value of `alpn="h2"`. */
  glued: boolean;
}

/** One line of a zone file, or several that parentheses join. */
export interface Entry {
  line: number;
  /** The line starts with whitespace, so it has the same owner as the previous entry. */
  indented: boolean;
  tokens: Token[];
  /** Where the entry starts in the text. */
  start: number;
  /** Where its last line ends. */
  end: number;
  /** The comment that ends its last line. */
  comment?: string;
  error?: string;
}

/** More tokens than the longest record has, even with each hexadecimal byte written as a separate word. */
const MOST_TOKENS = 70_000;
/** Text that is copied from a web page often has no-break spaces between its fields. */
const BLANKS = ' \t\f\u00a0';
const WORD_ENDS = `${BLANKS}\n;()"`;

/** Where a token ends. A backslash escapes the next character, but a word never spans lines. */
function scan(text: string, from: number, quoted: boolean): number {
  const ends = quoted ? '"\n' : WORD_ENDS;
  let at = from;
  while (at < text.length && !ends.includes(text.charAt(at))) {
    at += text[at] === '\\' && (quoted || text[at + 1] !== '\n') ? 2 : 1;
  }
  return Math.min(at, text.length);
}

export function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end === -1 ? text.length : end;
}

/** Splits text with `\n` line endings into entries. A bad entry carries an error, and lexing continues. */
export function* lex(text: string): Generator<Entry> {
  let at = 0;
  for (let line = 1; at < text.length; at++, line++) {
    const entry: Entry = { line, start: at, end: at, indented: BLANKS.includes(text.charAt(at)), tokens: [] };
    let depth = 0;
    let lastTokenEnd = -1;

    while (at < text.length && (text[at] !== '\n' || depth > 0)) {
      const char = text.charAt(at);
      if (char === ';') {
        const end = lineEnd(text, at);
        if (depth === 0) entry.comment = text.slice(at + 1, end);
        at = end;
      } else if (char !== '"' && WORD_ENDS.includes(char)) {
        if (char === '\n') line++;
        if (char === '(') depth++;
        if (char === ')' && --depth < 0) entry.error ??= 'A “)” has no “(” before it.';
        at++;
      } else {
        const quoted = char === '"';
        const start = quoted ? at + 1 : at;
        const end = scan(text, start, quoted);
        const token = { text: text.slice(start, end), quoted, glued: at === lastTokenEnd };
        const closed = quoted && text[end] === '"';
        if (quoted && !closed) entry.error ??= 'A quote is never closed.';
        if (!quoted && token.text.includes('\x1b')) entry.error ??= 'The line contains terminal colour codes.';
        if (token.text.includes('\n')) line += token.text.split('\n').length - 1;
        if (entry.tokens.length < MOST_TOKENS) entry.tokens.push(token);
        else entry.error ??= 'The record is too long.';
        at = lastTokenEnd = closed ? end + 1 : end;
      }
    }

    entry.end = at;
    if (depth > 0) entry.error ??= 'A “(” is never closed.';
    if (entry.tokens.length > 0 || entry.error || entry.comment) yield entry;
  }
}

/** The tokens of one value. A semicolon is refused, since reading it as a comment would drop what follows. */
export function lexValue(text: string): Token[] {
  return [...lex(text.replace(/\r\n?/g, '\n'))].flatMap((entry) => {
    if (entry.error) throw new DnsError(entry.error);
    if (entry.comment) throw new DnsError('Put text that contains a “;” in double quotes.');
    return entry.tokens;
  });
}

const printToken = ({ text, quoted }: Token): string => (quoted ? `"${text}"` : text);

export const printTokens = (tokens: Token[]): string =>
  tokens.map((token, index) => (index === 0 || token.glued ? '' : ' ') + printToken(token)).join('');
