import { attempt, DnsError } from '../dns/dns-error';
import { isWithin } from '../dns/names';
import { readZoneName } from '../dns/zone-names';
import { decodeFile } from './decode';
import { FileNotes } from './file-notes';
import { fileRecords } from './file-records';
import { ZoneFileError } from './zone-file-error';

/** The zone that a file is for: the owner of its first record if that is the SOA, otherwise its `$ORIGIN`. */
function nameInFile(bytes: Uint8Array): string | undefined {
  const [first] = fileRecords(decodeFile(bytes).text, '.', new FileNotes());
  if (!first) return undefined;
  const { owner, origin, type } = first;
  const isOwnerTheZone = type === 'SOA' && (origin === '.' || !isWithin(owner, origin));
  const name = isOwnerTheZone ? owner : origin;
  return name === '.' ? undefined : name;
}

const ENDING = String.raw`\.(?:zone|txt|db|dns|hosts|bind|json|ya?ml|csv|tsv)`;

/** What an export or a download adds after the last label: a date with an optional time, or a copy's number. */
const STAMP = new RegExp(
  String.raw`(?<=\.[^.]+)(?:[-_. ](?:19|20)\d\d-?\d\d-?\d\d(?:[-_T ]?\d[\d:-]*Z?)?| ?\(\d+\))+(?=(?:${ENDING}){0,2}$)`,
  'i',
);

/** Files are commonly called `db.example.com`, `example.com.zone` or `example.com.yaml`. */
function nameInFileName(fileName: string): string | undefined {
  const base = (fileName.split(/[/\\]/).at(-1) ?? '').replace(STAMP, '');
  const stem = base.replace(new RegExp(`(?:${ENDING}){1,2}$`, 'i'), (endings, at: number) =>
    // Of two endings, the first may be the zone's own, as in example.zone.txt.
    base.slice(0, at).includes('.') ? '' : endings.slice(0, endings.lastIndexOf('.')),
  );
  // Only BIND's files have this prefix. In db.example.com.yaml it is part of the zone's name.
  const name = /\.(json|ya?ml|csv|tsv)$/i.test(base) ? stem : stem.replace(/^db\./, '');
  return name.includes('.') ? name : undefined;
}

/** A suggestion for the name of a zone that is created from a file. */
export function guessZoneName(bytes: Uint8Array, fileName = ''): string | undefined {
  try {
    const name = attempt(() => readZoneName(nameInFile(bytes) ?? nameInFileName(fileName) ?? ''));
    return name instanceof DnsError ? undefined : name;
  } catch (error) {
    if (error instanceof ZoneFileError) return undefined;
    throw error;
  }
}
