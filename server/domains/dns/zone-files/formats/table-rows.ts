import { CsvError, parse } from 'csv-parse/sync';
import { formatCount, LIMITS } from '../../../../contract/dns/limits';
import { ZoneFileError } from '../../../../contract/zone-file/zone-file-error';

export interface Row {
  line: number;
  /** Trimmed, and without the empty cells at the end. */
  cells: string[];
  /** Why the cells cannot be trusted. */
  error?: string;
}

/** An error has at most 100 details, and needs one for each column and one more. */
export const MOST_COLUMNS = 99;
const MOST_ROWS = 2 * LIMITS.recordsPerZone;
const LONGEST_ROW = 1024 * 1024;

/** Spreadsheets run a cell that starts with one of these characters as a formula, unless an apostrophe comes first. */
const FORMULA = /^'*[=+\-@＝＋－＠]/;

export const escapeFormula = (cell: string): string => (FORMULA.test(cell) ? `'${cell}` : cell);

const unescapeFormula = (cell: string): string => (cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell);

/** Removes the code marks around a whole cell. */
export const withoutBackticks = (cell: string): string =>
  cell.startsWith('`') ? (/^(`{1,3})([^`]*)\1$/.exec(cell)?.[2]?.trim() ?? cell) : cell;

/** Code is kept as it is. Outside code, emphasis, links, line breaks and escapes are read as Markdown shows them. */
const fromMarkdown = (cell: string): string =>
  cell
    .replace(/^(\*\*|__)([^*_].*)\1$/, '$2')
    .replace(
      /(`{1,3})([^`]+)\1|\\([_*@#~<>[\]`])|\[([^[\]]+)\]\([^()]+\)|<br ?\/?>/g,
      (_, __, code?: string, escaped?: string, link?: string) => code?.trim() ?? escaped ?? link ?? '\n',
    );

/** In Markdown, `\|` is a bar inside a cell. */
function markdownCells(written: string[]): string[] {
  const cells: string[] = [];
  for (const cell of written) cells.push(cells.at(-1)?.endsWith('\\') ? `${cells.pop()?.slice(0, -1)}|${cell}` : cell);
  return cells.map((cell) => fromMarkdown(cell.trim()));
}

export function tidy(written: string[], separator: string): string[] {
  const isMarkdown = separator === '|' && (written[0] === '' || written.some((cell) => cell.startsWith('`')));
  const cells = (isMarkdown ? markdownCells(written) : written).map((cell) => unescapeFormula(cell.trim()));
  if (cells.length === MOST_COLUMNS && cells.at(-1)?.replaceAll(separator, '') === '') cells.pop();
  while (cells.at(-1) === '') cells.pop();
  // Markdown and terminals draw lines around a table's header.
  return cells.every((cell) => /^[-=+: ]*$/.test(cell)) && !cells.includes('-') ? [] : cells;
}

export function assertFewRows(text: string): void {
  const rowStarts = /\n[^\n]/g;
  for (let count = 0; rowStarts.test(text); count++)
    if (count > MOST_ROWS) throw new ZoneFileError(`A table can have at most ${formatCount(MOST_ROWS)} rows.`);
}

/** Calls `take` with each row that is not empty. `firstLine` is the number of the text's first line. */
export function forEachRow(text: string, separator: string, firstLine: number, take: (row: Row) => void): void {
  assertFewRows(text);
  let parsed = { lines: 0, emptyLines: 0 };
  const nextLine = (emptyLines: number): number => firstLine + parsed.lines + emptyLines - parsed.emptyLines;
  try {
    parse(text, {
      delimiter: separator,
      record_delimiter: '\n',
      ltrim: true,
      // Pasted cells are not quoted, even if they contain quotes.
      relax_quotes: true,
      relax_column_count: true,
      skip_empty_lines: true,
      ignore_last_delimiters: MOST_COLUMNS,
      max_record_size: LONGEST_ROW,
      on_record(written, { lines, empty_lines: emptyLines }) {
        const row = { line: nextLine(emptyLines), cells: tidy(written, separator) };
        parsed = { lines, emptyLines };
        if (row.cells.length > 0) take(row);
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const message =
      error.code === 'CSV_MAX_RECORD_SIZE'
        ? 'The row is too long, or a quote is never closed.'
        : 'A quote is never closed.';
    throw new ZoneFileError('The table cannot be read, so nothing was imported.', [
      { line: nextLine(Number(error.empty_lines)), message },
    ]);
  }
}
