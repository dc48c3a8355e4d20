import { cite } from '../../../../contract/dns/dns-error';
import { continuesKey, startsLikeTags } from '../../../../contract/dns/policy-text';
import type { TableColumn } from '../../../../contract/imports';
import type { FileRecord } from '../../../../contract/zone-file/file-records';
import { CSV_HEADER } from './print-csv';
import type { Reading } from './records';
import { forEachAlignedRow } from './table-aligned';
import { isType, type TtlOfOne } from './table-cells';
import { type Column, wordOf } from './table-headings';
import { columnsOf, isRecordRow, type Layout } from './table-layout';
import { cellsOf, readTable } from './table-records';
import { forEachRow, type Row } from './table-rows';

/* CSV with any separator, cells pasted from a spreadsheet, Markdown, or columns that are aligned with spaces. */

const QUOTE_IT = 'Put a value that contains the separator in double quotes.';

function offsetOfLine(text: string, line: number): number {
  let offset = 0;
  for (let passed = 1; passed < line; passed++) offset = text.indexOf('\n', offset) + 1;
  return offset;
}

/** Cloudflare calls the value “content”, and has a column for its proxy. The portal's own export means what it says. */
function ttlOfOneIn(headings: string[], columns: Column[]): TtlOfOne {
  if (headings.join() === CSV_HEADER.trim()) return 'second';
  const isCloudflare =
    columns.includes('proxied') || headings.some((each) => /^(content|proxiable)$/.test(wordOf(each)));
  return isCloudflare ? 'automatic' : 'unclear';
}

/** Why a row does not have its whole value in one cell. */
function whyCut(row: Row, columns: Column[], { separator, spans }: Layout): string | undefined {
  const { cells } = row;
  if (cells.length > columns.length)
    return `The row has ${cells.length} cells, but the table has ${columns.length} columns. ${QUOTE_IT}`;
  const value = cellsOf(row, columns)('value');
  if (/(\.\.\.|…)$/.test(value) && (spans || startsLikeTags(value)))
    return 'The value ends in “…”, so it was cut short. Export the table with whole values.';
  const next = cells[columns.indexOf('value') + 1] ?? '';
  const spills = separator === ';' ? /^[a-z]{1,5}=/.test(next) : separator === ',' && next.startsWith('mailto:');
  return spills && /^\w+=/.test(value) && (separator === ',' || !value.includes(';'))
    ? `The value seems to go on in the next cell, with ${cite(next)}. ${QUOTE_IT}`
    : undefined;
}

/** `chosen` are the columns that the caller gave. */
export function tableRecords(
  text: string,
  reading: Reading,
  layout: Layout,
  chosen?: TableColumn[],
): Iterable<FileRecord> {
  const { notes } = reading;
  const { header, separator, spans } = layout;
  const columns = columnsOf(layout, chosen);
  const firstLine = (header ?? layout.rows.find(isRecordRow))?.line ?? 1;

  for (const { line, cells } of layout.rows) {
    // Without known headings, a header cannot be told from a record whose type is mistyped.
    if (line < firstLine && cells.filter(Boolean).length >= (header ? 3 : 2))
      notes.warn('heading', line, `This row is read as a heading, not as a record: ${cite(cells.join(' '))}.`);
  }
  const ignored = chosen ? [] : header?.cells.filter((heading, index) => heading && columns[index] === '-');
  if (ignored?.length) notes.warn('columns', firstLine, `These columns are ignored: ${ignored.map(cite).join(', ')}.`);
  const unnamed = chosen ? [] : columns.flatMap((_, index) => (header?.cells[index] ? [] : [index]));

  const rows: Row[] = [];
  function take(row: Row): void {
    const { line, cells } = row;
    // Joined files and printed pages repeat the header.
    if (header?.cells.every((heading, index) => heading === cells[index])) return;
    const [first = '', ...others] = cells.filter(Boolean);
    const previous = rows.at(-1);
    const isLone = others.length === 0 && !(row.error && first.split(' ', 9).some(isType));
    const isUnderValue = !row.error && columns.indexOf('value') > 0 && cells[columns.indexOf('value')] === first;
    if (isLone && previous && (isUnderValue || continuesKey(cellsOf(previous, columns)('value'), first))) {
      rows.push({
        ...row,
        error:
          'This row seems to continue the value above it. Put the whole value in one cell, or give the row a name and a type.',
      });
    } else if (isLone || cells[0]?.startsWith('#')) {
      notes.skip({ line, name: first.slice(0, 60), type: '', reason: 'This row is a title or a note, not a record.' });
    } else {
      if (unnamed.some((index) => cells[index])) notes.warn('unnamed', line, 'A cell without a heading is ignored.');
      row.error ??= whyCut(row, columns, layout);
      rows.push(row);
    }
  }
  const body = text.slice(offsetOfLine(text, firstLine));
  if (spans) forEachAlignedRow(body, spans, firstLine, take);
  else forEachRow(body, separator, firstLine, take);
  return readTable({ columns, rows, ttlOfOne: ttlOfOneIn(header?.cells ?? [], columns) }, reading);
}
