import { attempt, DnsError } from '../../../../contract/dns/dns-error';
import type { FileRecord } from '../../../../contract/zone-file/file-records';
import { type Reading, warnIncomplete } from './records';
import type { Column } from './table-headings';
import { readTable } from './table-records';
import type { Row } from './table-rows';
import { child, field, listOf, type Node, optionalField, readTree } from './tree';

/* The answer of Cloudflare's API to `GET /zones/ID/dns_records`, or only its list. Each record is read as a row. */

const inData = (record: Node, key: string): string | undefined => optionalField(child(record, 'data'), key);

/** A record that is sent to the API has the parts of an SRV or CAA value in `data`, and no `content`. */
const CELLS: [Column, (record: Node) => string | undefined][] = [
  ['name', (record) => field(record, 'name')],
  ['type', (record) => field(record, 'type')],
  ['value', (record) => optionalField(record, 'content') ?? partsOf(record) ?? field(record, 'content')],
  ['priority', (record) => optionalField(record, 'priority')],
  ['tag', (record) => inData(record, 'tag')],
  ['flags', (record) => inData(record, 'flags')],
  ['ttl', (record) => optionalField(record, 'ttl') ?? '1'],
  ['zone', (record) => optionalField(record, 'zone_name')],
  ['proxied', (record) => optionalField(record, 'proxied')],
  ['comment', (record) => optionalField(record, 'comment')],
];

function partsOf(record: Node): string | undefined {
  const type = field(record, 'type');
  if (type === 'CAA') return inData(record, 'value');
  const parts = ['priority', 'weight', 'port', 'target'].flatMap((key) => inData(record, key) ?? []);
  return type === 'SRV' && parts.length > 0 ? parts.join(' ') : undefined;
}

function rowOf(record: Node): Row {
  const cells = attempt(() => CELLS.map(([, read]) => read(record)?.trim() ?? ''));
  const { line } = record;
  return cells instanceof DnsError ? { line, cells: [], error: cells.message } : { line, cells };
}

export function cloudflareRecords(text: string, reading: Reading): Iterable<FileRecord> {
  // A list can hold records, or the pages of a listing.
  const pages = readTree(text).flatMap(listOf);
  const rows = pages.flatMap((page) => listOf(child(page, 'result') ?? page)).map(rowOf);
  const total = child(child(pages[0], 'result_info'), 'total_count');
  if (total && Number(total.content) > rows.length) warnIncomplete(total.line, reading.notes);
  return readTable({ columns: CELLS.map(([column]) => column), rows, ttlOfOne: 'automatic' }, reading);
}
