import { stripVTControlCharacters } from 'node:util';
import { columnFor, countHeadings } from './table-headings';
import { assertFewRows, MOST_COLUMNS, type Row, tidy } from './table-rows';

/* Columns that are aligned with spaces, as command-line tools print them. A cell can be empty, or contain spaces. */

export interface Span {
  text: string;
  start: number;
  end: number;
}

const WORDS = /\S+/g;
/** Words with single spaces between them. */
const PHRASES = /\S+(?: \S+)*/g;
const LONGEST_LINE = 100_000;

/** Text that is copied from a terminal can have colour codes, and from a web page no-break spaces. */
const plain = (line: string): string => stripVTControlCharacters(line).replaceAll('\u00a0', ' ');

const spansIn = (line: string, pattern: RegExp, offset = 0): Span[] =>
  Array.from(line.matchAll(pattern), ({ 0: text, index }) => ({
    text,
    start: offset + index,
    end: offset + index + text.length,
  }));

/** One space can separate two headings, or the words of one, such as “Record name”. */
const headingsIn = (line: string): Span[] =>
  spansIn(line, PHRASES).flatMap((phrase) => {
    const words = spansIn(phrase.text, WORDS, phrase.start);
    const known = words.filter(({ text }) => columnFor(text) !== '-');
    return columnFor(phrase.text) === '-' && known.length * 2 > words.length ? words : [phrase];
  });

export function findAlignedHeader(lines: string[]): { line: number; spans: Span[] } | undefined {
  for (const [index, line] of lines.map(plain).entries()) {
    const below = plain(lines[index + 1] ?? '');
    // Each run of dashes under a header marks one column.
    const dashes = /^[- ]+$/.test(below) ? spansIn(below, WORDS) : [];
    if (/[\t;|]/.test(line) || (dashes.length < 3 && !/\S {2}/.test(line.trim()))) continue;
    const spans =
      dashes.length < 3
        ? headingsIn(line)
        : dashes.map((span) => ({ ...span, text: line.slice(span.start, span.end).trim() }));
    if (spans.length < MOST_COLUMNS && countHeadings(spans.map(({ text }) => text)) >= 3)
      return { line: index + 1, spans };
  }
  return undefined;
}

/** Returns undefined unless each cell starts under the start of its heading, or ends under its end. */
function cellsByPosition(line: string, headings: Span[]): string[] | undefined {
  const cells: (Span | undefined)[] = headings.map(() => undefined);
  for (const word of spansIn(line, WORDS)) {
    const index = headings.findLastIndex(({ start, end }) => start <= word.start || end === word.end);
    if (index === -1 || word.end > (headings[index + 1]?.start ?? Infinity)) return undefined;
    const start = cells[index]?.start ?? word.start;
    cells[index] = { text: line.slice(start, word.end), start, end: word.end };
  }
  const isAligned = cells.every(
    (cell, at) => !cell || cell.start === headings[at]?.start || cell.end === headings[at]?.end,
  );
  return isAligned ? cells.map((cell) => cell?.text ?? '') : undefined;
}

/** Reads a row that is out of line, if it has a cell for each column. A value in the last column takes the rest. */
function cellsByCount(line: string, headings: Span[]): string[] | undefined {
  const last = headings.length - 1;
  const isValueLast = columnFor(headings[last]?.text ?? '') === 'value';
  const spans = [spansIn(line, PHRASES), spansIn(line, WORDS)].find(
    ({ length }) => length === headings.length || (isValueLast && length > last),
  );
  return spans?.slice(0, last + 1).map(({ text, start }, index) => (index === last ? line.slice(start) : text));
}

/** Calls `take` with each row that is not empty. `firstLine` is the number of the text's first line. */
export function forEachAlignedRow(text: string, headings: Span[], firstLine: number, take: (row: Row) => void): void {
  assertFewRows(text);
  let line = firstLine - 1;
  for (const [copied] of text.matchAll(/^[^\n]*/gm)) {
    const written = plain(copied);
    line++;
    if (/^[-=+\s]*$/.test(written)) continue;
    const cells =
      written.length > LONGEST_LINE
        ? undefined
        : (cellsByPosition(written, headings) ?? cellsByCount(written, headings));
    if (cells) take({ line, cells: tidy(cells, ' ') });
    else
      take({
        line,
        cells: written.trim().split(/ {2,}/, MOST_COLUMNS),
        error: 'The cells of this row are not under their headings.',
      });
  }
}
