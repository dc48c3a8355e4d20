import { attempt, DnsError } from '../../../contract/dns/dns-error';
import { readZoneName } from '../../../contract/dns/zone-names';
import { readColumns } from '../../../contract/imports';
import { decodeFile } from '../../../contract/zone-file/decode';
import { FileNotes } from '../../../contract/zone-file/file-notes';
import { guessZoneName } from '../../../contract/zone-file/guess-zone-name';
import { type ReadOptions, readZoneFile, type ZoneFile } from '../../../contract/zone-file/read-zone-file';
import { ZoneFileError } from '../../../contract/zone-file/zone-file-error';
import { ValidationError } from '../../../modules/errors';
import { detectFormat, type Format } from './formats/detect';
import { UnclearColumnsError } from './formats/table-layout';
import { readWholeZone } from './read-whole-zone';

interface FileOptions extends ReadOptions {
  columns?: string;
}

export interface ImportedFile extends ZoneFile {
  zone: string;
  format: string;
}

function withValidationErrors<T>(read: () => T): T {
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
    throw new ValidationError(details, error.message);
  }
}

const formatOf = (text: string, columns?: string): Format | undefined =>
  detectFormat(text, columns === undefined ? undefined : readColumns(columns));

/** Reads a file in any of the formats. */
export function readFile(bytes: Uint8Array, options: FileOptions): ImportedFile {
  const { zone, columns } = options;
  let label = 'Zone file';
  const file = withValidationErrors(() =>
    readZoneFile(bytes, options, (text) => {
      const format = formatOf(text, columns);
      if (!format) return undefined;
      label = format.label;
      return (_, notes) => format.records(text, { zone, notes });
    }),
  );
  return { ...file, zone, format: label };
}

/** Relative names are read into this reserved zone while the real one is unknown. */
const UNKNOWN_ZONE = 'invalid';

function soaOwner(text: string, format: Format): string | undefined {
  for (const { type, owner } of format.records(text, { zone: UNKNOWN_ZONE, notes: new FileNotes() })) {
    if (type !== 'SOA') continue;
    const name = attempt(() => readZoneName(owner.replace(new RegExp(`(^|\\.)${UNKNOWN_ZONE}\\.$`), '')));
    return name instanceof DnsError ? undefined : name;
  }
  return undefined;
}

/** The zone that a file is for, from its SOA or `$ORIGIN`, or else from the file's name. */
export function findZoneName(bytes: Uint8Array, options: Omit<FileOptions, 'zone'> & { fileName?: string }): string {
  const { fileName, columns, encoding } = options;
  const name = withValidationErrors(() => {
    const { text } = decodeFile(bytes, encoding);
    const format = formatOf(text, columns);
    if (!format) return guessZoneName(bytes, fileName);
    return soaOwner(text, format) ?? guessZoneName(new Uint8Array(), fileName);
  });
  if (name) return name;
  const message =
    'Neither the file nor its name says which zone it is for. Enter the zone’s name, or name the file after it, such as example.com.zone.';
  throw new ValidationError([{ field: 'name', message }], message);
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
