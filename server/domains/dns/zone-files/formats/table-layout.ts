import { ZoneFileError } from '../../../../contract/zone-file/zone-file-error';
import { findAlignedHeader, forEachAlignedRow, type Span } from './table-aligned';
import { isType } from './table-cells';
import { changesMeaning, type Column, columnFor, countHeadings, wordOf } from './table-headings';
import { forEachRow, type Row } from './table-rows';

/** The first rows of a text, split at one separator. */
export interface Layout {
  separator: string;
  rows: Row[];
  header?: Row;
  /** Where the headings are, if the columns are aligned with spaces. */
  spans?: Span[];
}

const SAMPLE = { characters: 100_000, lines: 200 };
const COMMON_SEPARATORS = ['\t', ',', ';', '|'];
/** These also occur in names and values, so only a header can show that they separate cells. */
const RARE_SEPARATORS = [':', '~', '^', ' '];

const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*$/im;

export const isRecordRow = (row: Row): boolean =>
  row.cells.length >= 3 && row.cells.some((cell) => isType(cell)) && !isHeadingRow(row);

/** A heading can be the name of a record type, as Alias and URL are. */
const isHeadingRow = ({ cells }: Row): boolean =>
  cells.some((cell) => columnFor(cell) === 'type') && countHeadings(cells) >= 2;

function sampleRows(sample: string, separator: string): Row[] {
  const rows: Row[] = [];
  try {
    forEachRow(sample, separator, 1, (row) => rows.push(row));
  } catch (error) {
    // The sample may end inside a quoted cell. A real error is reported when the whole table is read.
    if (!(error instanceof ZoneFileError)) throw error;
  }
  return rows;
}

function headerIn(rows: Row[], separator: string): Row | undefined {
  const firstRecord = rows.findIndex(isRecordRow);
  const least = COMMON_SEPARATORS.includes(separator) ? 2 : 3;
  return rows
    .slice(0, firstRecord === -1 ? undefined : firstRecord)
    .filter(({ cells }) => cells.length >= 3 && countHeadings(cells) >= least)
    .toSorted((a, b) => countHeadings(b.cells) - countHeadings(a.cells))[0];
}

function alignedLayout(lines: string[]): Layout[] {
  const found = findAlignedHeader(lines);
  if (!found) return [];
  const { line, spans } = found;
  const rows: Row[] = [];
  forEachAlignedRow(lines.slice(line - 1).join('\n'), spans, line, (row) => rows.push(row));
  return [{ separator: ' ', spans, rows, header: rows[0] }];
}

/** The ways that the text could be a table, the likeliest first. */
export function layoutsOf(text: string): Layout[] {
  const lines = text.slice(0, SAMPLE.characters).split('\n', SAMPLE.lines);
  const declared = SEPARATOR_LINE.exec(lines[0] ?? '')?.[1];
  const sample = (declared ? lines.with(0, '') : lines).join('\n');
  const score = ({ header, rows }: Layout): number =>
    (header ? countHeadings(header.cells) : 0) + rows.filter(isRecordRow).length;
  const separated = (declared ? [declared] : [...COMMON_SEPARATORS, ...RARE_SEPARATORS])
    .map((separator) => {
      const rows = sampleRows(sample, separator);
      return { separator, rows, header: headerIn(rows, separator) };
    })
    .filter(({ separator, header }) => header ?? declared ?? COMMON_SEPARATORS.includes(separator));
  const hasHeader = separated.some(({ header, separator }) => header && separator !== ' ');
  return [...(declared || hasHeader ? [] : alignedLayout(lines)), ...separated.toSorted((a, b) => score(b) - score(a))];
}

/** The caller must say what the columns are. */
export class UnclearColumnsError extends ZoneFileError {
  /** A cell from each column. */
  readonly samples: string[];

  constructor(cause: string, { rows, header }: Layout) {
    super(`${cause} Choose what each column contains.`);
    const records = rows.filter(isRecordRow);
    const shown = header ? [...records, header] : records;
    this.samples = Array.from({ length: Math.max(0, ...shown.map(({ cells }) => cells.length)) }, (_, index) =>
      (shown.find(({ cells }) => cells[index])?.cells[index] ?? '').slice(0, 100),
    );
  }
}

/** The headings that stand for the name or the value if no other heading does. */
const STAND_INS = [
  ['name', /^(domain|domainname|alias|aliasname)$/],
  ['value', /^(alias|aliastarget)$/],
] as const;

function columnsInHeader(headings: string[], rows: Row[]): Column[] {
  const columns = headings.map(columnFor);
  for (const [column, pattern] of STAND_INS) {
    const index = headings.findIndex((heading, at) => pattern.test(wordOf(heading)) && columns[at] !== 'name');
    if (!columns.includes(column) && index !== -1) columns[index] = column;
  }
  // PowerShell lists the type twice, by name and by number.
  const isNumbered = (index: number): boolean =>
    rows.filter(isRecordRow).every(({ cells }) => /^\d+$/.test(cells[index] ?? ''));
  return columns.map((column, index) =>
    column === 'type' && columns.indexOf('type') !== columns.lastIndexOf('type') && isNumbered(index) ? '-' : column,
  );
}

/**
 * `chosen` are the columns that the caller gave. They override the header, except that they cannot ignore a column whose
 * heading shows that it changes the meaning of a row.
 */
export function columnsOf(layout: Layout, chosen?: Column[]): Column[] {
  const { header, rows } = layout;
  const columns = columnsInHeader(header?.cells ?? [], rows);
  if (chosen) {
    const kept = columns.map((column) =>
      changesMeaning(column) && (column !== 'zone' || !chosen.includes(column)) ? column : '-',
    );
    return [
      ...chosen.map((column, index) => (column === '-' ? (kept[index] ?? column) : column)),
      ...kept.slice(chosen.length),
    ];
  }
  if (!header) throw new UnclearColumnsError('The table has no header with known headings.', layout);
  const repeated = columns.find(
    (column, index) =>
      column !== '-' && (column === 'zone' || !changesMeaning(column)) && columns.indexOf(column) < index,
  );
  if (repeated) throw new UnclearColumnsError(`More than one column could be the ${repeated}.`, layout);
  const missing = (['name', 'type', 'value'] as const).find((column) => !columns.includes(column));
  if (missing) throw new UnclearColumnsError(`No column has a known heading for the ${missing}.`, layout);
  return columns;
}
