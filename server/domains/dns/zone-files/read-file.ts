import { attempt } from '../../../contract/dns/dns-error';
import { isWithin } from '../../../contract/dns/names';
import { readZoneName } from '../../../contract/dns/zone-names';
import type { ErrorDetail } from '../../../contract/errors';
import { readColumns } from '../../../contract/imports';
import { decodeFile } from '../../../contract/zone-file/decode';
import { FileNotes } from '../../../contract/zone-file/file-notes';
import type { FileRecord } from '../../../contract/zone-file/file-records';
import { guessZoneName } from '../../../contract/zone-file/guess-zone-name';
import { type ReadOptions, readZoneFile, type ZoneFile } from '../../../contract/zone-file/read-zone-file';
import { ZoneFileError } from '../../../contract/zone-file/zone-file-error';
import { ValidationError } from '../../../modules/errors';
import { detectFormat, type Format } from './formats/detect';
import type { Reading } from './formats/records';
import { likelyZoneOf, UNKNOWN_ZONE } from './formats/row-zones';
import { UnclearColumnsError } from './formats/table-layout';
import { readWholeZone } from './read-whole-zone';

interface FileOptions extends ReadOptions {
  columns?: string;
}

export interface ImportedFile extends ZoneFile {
  zone: string;
  format: string;
  /** Set if the file has records of several zones. */
  zones?: string[];
}

const zonesDetail = (zones: Set<string>): ErrorDetail[] =>
  zones.size > 1 ? [{ field: 'zones', message: [...zones].join(' ') }] : [];

/** `zones` are the file's zones, as far as `read` has found them. */
function withValidationErrors<T>(zones: Set<string>, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ZoneFileError)) throw error;
    const details =
      error instanceof UnclearColumnsError
        ? [
            { field: 'columns', message: error.message },
            ...error.samples.map((message, index) => ({ field: `column ${index + 1}`, message })),
          ]
        : error.lines.map(({ line, message }) => ({ field: `line ${line}`, message }));
    throw new ValidationError([...zonesDetail(zones), ...details], error.message);
  }
}

const formatOf = (text: string, columns?: string): Format | undefined =>
  detectFormat(text, columns === undefined ? undefined : readColumns(columns));

function* recordsOf(text: string, format: Format, reading: Reading): Iterable<FileRecord> {
  for (const record of format.records(text, reading)) {
    const zone = format.hasFullNames && likelyZoneOf(record.owner, reading.zone);
    if (zone) reading.zones.add(zone);
    yield record;
  }
}

/** Reads a file in any of the formats. */
export function readFile(bytes: Uint8Array, options: FileOptions): ImportedFile {
  const { zone, columns } = options;
  const zones = new Set<string>();
  let label = 'Zone file';
  const file = withValidationErrors(zones, () =>
    readZoneFile(bytes, options, (text) => {
      const format = formatOf(text, columns);
      if (!format) return undefined;
      label = format.label;
      return (_, notes) => recordsOf(text, format, { zone, notes, zones });
    }),
  );
  if (zones.size < 2) return { ...file, zone, format: label };
  for (const skipped of file.skipped) {
    const other = skipped.name.endsWith('.') ? likelyZoneOf(skipped.name, zone) : undefined;
    if (other && other !== zone && zones.has(other)) skipped.zone ??= other;
  }
  return { ...file, zone, format: label, zones: [...zones] };
}

/** The names of the zones that have a SOA in the file. */
function soaOwners(records: Iterable<FileRecord>): string[] {
  const owners = new Set<string>();
  for (const { type, owner } of records) {
    if (type !== 'SOA') continue;
    const name = attempt(() => readZoneName(owner.replace(new RegExp(`(^|\\.)${UNKNOWN_ZONE}\\.$`), '')));
    if (typeof name === 'string') owners.add(name);
  }
  return [...owners];
}

/** The zone that a file is for, from its SOA or `$ORIGIN`, or else from the file's name, or else from its records. */
export function findZoneName(bytes: Uint8Array, options: Omit<FileOptions, 'zone'> & { fileName?: string }): string {
  const { fileName, columns, encoding } = options;
  const zones = new Set<string>();
  const name = withValidationErrors(zones, () => {
    const { text } = decodeFile(bytes, encoding);
    const format = formatOf(text, columns);
    if (!format) return guessZoneName(bytes, fileName);
    const owners = soaOwners(recordsOf(text, format, { zone: UNKNOWN_ZONE, notes: new FileNotes(), zones }));
    if (owners.length === 1) return owners[0];
    const named = guessZoneName(new Uint8Array(), fileName);
    if (zones.size === 0) return owners[0] ?? named;
    if (named && [...zones].some((zone) => isWithin(named, zone))) return named;
    return zones.size === 1 ? [...zones][0] : undefined;
  });
  if (name) return name;
  const message =
    zones.size > 1
      ? 'The file has records of several zones. Enter the name of the one to import, or import it as several zones.'
      : 'Neither the file nor its name says which zone it is for. Enter the zone’s name, or name the file after it, such as example.com.zone.';
  throw new ValidationError([{ field: 'name', message }, ...zonesDetail(zones)], message);
}

export interface Upload {
  bytes: Uint8Array;
  /** Without a `zone`, the file or its name must say which zone it is for. */
  options: Omit<FileOptions, 'zone'> & { zone?: string; fileName?: string };
  /** The bytes are a zone file, which `readWholeZone` reads. */
  isWholeZone?: boolean;
}

export function readNamedFile({ bytes, options, isWholeZone }: Upload): ImportedFile {
  const zone = options.zone ?? findZoneName(bytes, options);
  return isWholeZone
    ? { ...readWholeZone(bytes, zone), zone, format: 'Zone file' }
    : readFile(bytes, { ...options, zone });
}
