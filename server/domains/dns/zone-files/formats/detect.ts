import { attempt, DnsError } from '../../../../contract/dns/dns-error';
import { type Entry, lex } from '../../../../contract/dns/lexer';
import { readName } from '../../../../contract/dns/names';
import { isRecordType } from '../../../../contract/dns/record-type-names';
import { readValue } from '../../../../contract/dns/record-values';
import type { TableColumn } from '../../../../contract/imports';
import type { FileRecord } from '../../../../contract/zone-file/file-records';
import { unsupportedFormatOf } from '../../../../contract/zone-file/other-formats';
import { readHead, type RecordHead } from '../../../../contract/zone-file/record-head';
import { cloudflareRecords } from './cloudflare';
import { googleCloudRecords } from './google-cloud';
import { octoDnsRecords } from './octodns';
import type { Reading } from './records';
import { route53Records } from './route53';
import { tableRecords } from './table';
import { isType, typeIn } from './table-cells';
import { isRecordRow, type Layout, layoutsOf } from './table-layout';
import { withoutWrapping } from './tree';

export interface Format {
  label: string;
  /** Every name is written in full, so it shows which zone the record belongs to. */
  hasFullNames?: boolean;
  records: (text: string, reading: Reading) => Iterable<FileRecord>;
}

const ENTRIES_SAMPLED = 200;

function firstEntries(text: string): Entry[] {
  const entries: Entry[] = [];
  for (const entry of lex(text)) if (entry.tokens.length > 0 && entries.push(entry) === ENTRIES_SAMPLED) break;
  return entries;
}

const isDirective = ({ tokens }: Entry): boolean =>
  /^\$(ORIGIN|TTL|GENERATE|INCLUDE|DATE)$/i.test(tokens[0]?.text ?? '');

function headOf({ tokens, indented, error }: Entry): RecordHead | undefined {
  // A word with the punctuation of another format is not a record's name.
  if (error || tokens[0]?.quoted || (!indented && /[#,:|]|^\/\//.test(tokens[0]?.text ?? ''))) return undefined;
  const head = attempt(() => readHead(indented ? tokens : tokens.slice(1)));
  return head instanceof DnsError ? undefined : head;
}

function isZoneEntry(entry: Entry): boolean {
  const head = headOf(entry);
  if (!head) return isDirective(entry);
  const { type, value } = head;
  if (!isRecordType(type) || entry.tokens.some(({ text }) => text === 'IN')) return true;
  return !(attempt(() => readValue(type, value, (name) => readName(name, '.'))) instanceof DnsError);
}

function structuredFormat(text: string): Format | undefined {
  const start = /^(?![ \t]*(?:#|%YAML|---[ \t]*(?:#|$)|$)).*/m.exec(text.slice(0, 100_000))?.[0].slice(0, 1000) ?? '';
  const isJson = /^\s*(\{|\[\s*(\{|\]|$))/.test(start);
  if (!isJson && !/^\s*(\? |(- )?('[^']*'|"[^"]*"|[^\s,;]*) ?:(\s|$))/.test(start)) return undefined;

  if (unsupportedFormatOf(text)) return undefined;
  const syntax = isJson ? 'JSON' : 'YAML';
  if (/(^|[\s"])(ResourceRecordSets|ResourceRecords|AliasTarget)"? ?:/.test(text))
    return { label: `Route 53 ${syntax}`, records: route53Records, hasFullNames: true };
  if (/(^|[\s"])(rrdatas|routingPolicy)"? ?:|dns#resourceRecordSet/.test(text))
    return { label: `Google Cloud ${syntax}`, records: googleCloudRecords, hasFullNames: true };
  if (isJson && /"(proxied|proxiable|zone_name|result)" ?:/.test(text) && /"(content|data)" ?:/.test(text))
    return { label: 'Cloudflare JSON', records: cloudflareRecords };
  const isOctoDns = !isJson && /[\s{,]['"]?type['"]? ?:\s|\s!include\s/.test(text);
  return isOctoDns ? { label: 'octoDNS YAML', records: octoDnsRecords } : undefined;
}

/**
 * Cells that are separated by tabs can be a zone file too. They are a table only if none of their addresses and CNAMEs
 * has the shape of a zone file's line.
 */
function hasTableShape({ rows }: Layout, entries: Entry[]): boolean {
  const simple = rows.filter(
    ({ cells }) => cells.some((cell) => /^(A|AAAA|CNAME)$/.test(typeIn(cell)?.type ?? '')) && cells.length >= 3,
  );
  return (
    simple.length > 0 &&
    simple.every(({ line, cells }) => {
      const entry = entries.find((each) => each.line === line);
      if (!entry || cells.some((cell) => /^IN$/i.test(cell))) return false;
      const head = headOf(entry);
      return head
        ? head.value.length > 1 && cells.length > 3 && !isZoneEntry(entry)
        : isType(cells[0]) || cells.length > 3;
    })
  );
}

function isTable(layout: Layout, entries: Entry[], columns?: TableColumn[]): boolean {
  const { header, rows, separator } = layout;
  if (
    columns &&
    rows.some(
      (row) =>
        isRecordRow(row) && isType(row.cells[columns.indexOf('type')]) && entries.some(({ line }) => line === row.line),
    )
  )
    return true;
  const firstZoneLine = entries.find(isZoneEntry)?.line;
  // A zone file can have headings in a comment, but not on a line of their own before its first record.
  if (header && entries.some(({ line }) => line === header.line)) return (firstZoneLine ?? Infinity) > header.line;
  if (separator === '\t' && !header) return hasTableShape(layout, entries);
  // A zone file with mistakes is still a zone file, so no line may even start like a record.
  const recordLines = new Set(rows.filter(isRecordRow).map(({ line }) => line));
  const isMostlyRecords = recordLines.size * 2 >= rows.length - 2 && recordLines.size > 0;
  return firstZoneLine === undefined && !entries.some(headOf) && isMostlyRecords;
}

/** Tells the format from the content. Returns undefined for a zone file, and for anything unknown. */
export function detectFormat(text: string, columns?: TableColumn[]): Format | undefined {
  const entries = firstEntries(text);
  const [first] = entries;
  if (first && isDirective(first)) return undefined;
  const structured = first && isZoneEntry(first) ? undefined : structuredFormat(withoutWrapping(text));
  if (structured) return structured;
  if (entries.some(isDirective) || /^\s*(<|\{)/.test(text)) return undefined;

  const layout = layoutsOf(text).find((each) => isTable(each, entries, columns));
  return layout && { label: 'Table', records: (whole, reading) => tableRecords(whole, reading, layout, columns) };
}
