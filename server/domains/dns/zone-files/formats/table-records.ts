import { cite, DnsError } from '../../../../contract/dns/dns-error';
import { APEX } from '../../../../contract/dns/names';
import type { FileRecord } from '../../../../contract/zone-file/file-records';
import { isText, TEXT_NAMES } from '../../../../contract/zone-file/record-head';
import { readEach, type Reading, recordOf, requireType, skip } from './records';
import { ALIAS_TTL } from './route53';
import { type RowName, RowZones, UNKNOWN_ZONE } from './row-zones';
import { type Cell, isBlank, readTtlCell, type TtlOfOne, typeIn, valueTokens } from './table-cells';
import type { Column } from './table-headings';
import { isProxied, routingOf, switchedOffBy, yesOrNo } from './table-marks';
import { type Row, withoutBackticks } from './table-rows';

/* Turns rows into records, once their columns are known. Each row is typed as in a form. */

export interface Table {
  columns: Column[];
  rows: Row[];
  ttlOfOne: TtlOfOne;
}

export const cellsOf =
  ({ cells }: Row, columns: Column[]): Cell =>
  (column) => {
    const cell = cells[columns.indexOf(column)] ?? '';
    return column === 'comment' ? cell : withoutBackticks(cell);
  };

/** The name, with the service and the protocol of an SRV record if they have columns of their own. */
function nameIn(cell: Cell, type: string): string {
  const name = /^\(same as parent folder\)$/i.test(cell('name')) ? APEX : cell('name');
  if (type !== 'SRV' || name.startsWith('_')) return name;
  const labels = [cell('service'), cell('protocol')]
    .filter((label) => !isBlank(label))
    .map((label) => label.replace(/^_?/, '_'));
  return labels.length === 0 ? name : [...labels, ...(name === '' || name === APEX ? [] : [name])].join('.');
}

function rowName(cell: Cell, line: number): RowName {
  const type = typeIn(cell('type'))?.type ?? '';
  return { line, type, name: nameIn(cell, type), zone: isBlank(cell('zone')) ? '' : cell('zone') };
}

/** The target of a provider's own alias. The alias column says yes or no, or has the target itself. */
function aliasTargetIn(cell: Cell, line: number, { notes }: Reading): string | undefined {
  const alias = cell('alias');
  const answer = isBlank(alias) ? false : yesOrNo(alias);
  if (answer !== undefined) return answer ? cell('value') : undefined;
  if (isBlank(cell('value'))) return alias;
  notes.warn(
    'alias',
    line,
    `The alias ${cite(alias)} is not imported. If it is another name for this one, add a CNAME.`,
  );
  return undefined;
}

/** Route 53's console lists a set's values on the lines of one cell. In other tables, those of a text are its parts. */
function valuesIn(value: string, type: string, columns: Column[]): string[] {
  const lines = value.split('\n').flatMap((line) => line.trim() || []);
  const isList = isText(type)
    ? columns.includes('policy') && lines.every((line) => /^".*"$/.test(line))
    : /^(A|AAAA|NS|MX|SRV|CAA|PTR)$/.test(type) && !value.includes('(');
  return isList ? lines : [value];
}

export function readTable({ columns, rows, ttlOfOne }: Table, reading: Reading): Iterable<FileRecord> {
  const { zone, notes } = reading;
  const names = rows.map((row) => rowName(cellsOf(row, columns), row.line)).filter(({ type }) => type);
  const zones = new RowZones(names, reading);
  // A provider that calls TXT records DKIM or DMARC calls others SPF.
  const isSpfText = rows.some((row) => TEXT_NAMES.has(cellsOf(row, columns)('type').toUpperCase()));

  return readEach(rows, notes, (row) => {
    const { line, error } = row;
    if (error) throw new DnsError(error);
    const cell = cellsOf(row, columns);
    const named = rowName(cell, line);
    const type = named.type === 'SPF' && isSpfText ? 'TXT' : named.type || requireType(cell('type'));
    const { owner, zone: home = zone } = zones.place(named);
    if (home !== zone && zone !== UNKNOWN_ZONE) {
      const reason = `This row belongs to the zone ${home}. If it is meant for ${zone}, correct its ${columns.includes('zone') ? 'zone' : 'name'}.`;
      notes.skip({ line, name: owner, type, reason, zone: home });
      return [];
    }
    const mark = switchedOffBy(row, columns, notes);
    if (mark) {
      skip({ owner, type, ttl: 0 }, line, `The table marks this record as switched off, with ${cite(mark)}.`, reading);
      return [];
    }

    const target = type === 'ANAME' ? cell('value') : type === 'ALIAS' ? undefined : aliasTargetIn(cell, line, reading);
    if (!target && !cell('value')) throw new DnsError('The value is empty.');
    if (!named.name) notes.warn('apex', line, `The name is empty, so this record is for ${zone} itself.`);
    const isTtlOfTarget = target && type !== 'ANAME' && isBlank(cell('ttl'));
    const head = { type, owner, ttl: isTtlOfTarget ? ALIAS_TTL : readTtlCell(cell('ttl'), ttlOfOne, line, reading) };
    const routing = routingOf(cell, columns.includes('view'), line, notes);
    const recordClass = cell('class').toUpperCase();
    return (target ? [''] : valuesIn(cell('value'), type, columns)).map((value) => {
      const record = recordOf(head, target ? [] : valueTokens(type, value, cell, line, reading), line, zone);
      record.comment = cell('comment');
      record.routing = routing;
      record.isProxied = isProxied(cell);
      if (/^(CH|CHAOS|HS|HESIOD|CS|NONE|ANY|[234])$/.test(recordClass)) record.otherClass = recordClass;
      if (target) record.providerAlias = { type, target };
      return record;
    });
  });
}
