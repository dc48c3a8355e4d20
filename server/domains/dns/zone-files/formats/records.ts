import { isAscii } from '../../../../contract/dns/bytes';
import { attempt, cite, DnsError } from '../../../../contract/dns/dns-error';
import { lexValue, type Token } from '../../../../contract/dns/lexer';
import { APEX, isWithin, qualify, spellName } from '../../../../contract/dns/names';
import { joinPolicyLines, startsLikeTags } from '../../../../contract/dns/policy-text';
import { readTypedTtl } from '../../../../contract/dns/ttl';
import type { FileNotes } from '../../../../contract/zone-file/file-notes';
import type { FileRecord } from '../../../../contract/zone-file/file-records';
import { isText, readType } from '../../../../contract/zone-file/record-head';
import { ZoneFileError } from '../../../../contract/zone-file/zone-file-error';

/* The steps that all formats share. */

export interface Reading {
  zone: string;
  notes: FileNotes;
  /** Collects the zones that the records belong to. It stays empty unless each record says which that is. */
  zones: Set<string>;
}

export type SetHead = Pick<FileRecord, 'owner' | 'type' | 'ttl'>;

const DEFAULT_TTL = 3600;

export const readTtl = (text: string | undefined): number =>
  text ? readTypedTtl(text.replace(/^(\d+)\.0$/, '$1')) : DEFAULT_TTL;

export function requireType(text: string): string {
  const type = readType(text.trim().toUpperCase());
  if (!type) throw new DnsError(text ? `${cite(text)} is not a record type.` : 'The record has no type.');
  return type;
}

/** Reads a name as a form does, but also returns one outside the zone, which is then listed as skipped. */
export function readOwner(typed: string, line: number, { zone, notes }: Reading, origin = `${zone}.`): string {
  const text = typed.trim();
  if (text === '' || text === APEX) return `${zone}.`;
  const name = spellName(text);
  const owner = qualify(name, isWithin(name, zone) ? '.' : origin);
  if (!isAscii(text)) notes.warn('unicode', line, `${cite(text)} is read as ${owner}`);
  return owner;
}

/** A string in which quotes and backslashes have no special meaning. */
export const literal = (text: string): Token => ({
  text: joinPolicyLines(text).replace(/["\\]/g, '\\$&'),
  quoted: true,
  glued: false,
});

/** Reads a value in zone-file syntax. As in a zone file, a policy such as SPF that lost its quotes stays one text. */
export function readData(type: string, text: string, line: number, notes: FileNotes): Token[] {
  if (!isText(type) || !startsLikeTags(text) || !/[\s;]/.test(text) || text.includes('"')) return lexValue(text);
  notes.warn('unquoted', line, 'This text has no quotes, so all of it is read as one text.');
  return [{ text: joinPolicyLines(text), quoted: true, glued: false }];
}

export const recordOf = ({ owner, type, ttl }: SetHead, value: Token[], line: number, zone: string): FileRecord => ({
  owner,
  type,
  ttl,
  value,
  line,
  origin: `${zone}.`,
  hasTypedTargets: true,
});

/** Lists a record as skipped, under the same name that the zone would give it. */
export function skip({ owner, type }: SetHead, line: number, reason: string, { zone, notes }: Reading): void {
  const name = isWithin(owner, `${zone}.`) ? owner.slice(0, -zone.length - 2) || APEX : owner;
  notes.skip({ line, name, type, reason });
}

export function warnIncomplete(line: number, notes: FileNotes): void {
  notes.warn(
    'incomplete',
    line,
    'This is only one page of a longer listing, so records are missing. Export all pages.',
  );
}

/** The records of each item in order. An item that cannot be read is reported with its line. */
export function* readEach<Item extends { line: number }>(
  items: Iterable<Item>,
  notes: FileNotes,
  read: (item: Item) => FileRecord[],
): Iterable<FileRecord> {
  let hasRecords = false;
  for (const item of items) {
    const records = attempt(() => read(item));
    if (records instanceof DnsError) notes.fail(item.line, records.message);
    else {
      hasRecords ||= records.length > 0;
      yield* records;
    }
    if (notes.isFull) break;
  }
  if (hasRecords) return;
  const problems = [...notes.errors, ...notes.skipped.map(({ line, reason }) => ({ line, message: reason }))];
  if (problems.length > 0) throw new ZoneFileError('None of the records in the file can be imported.', problems);
}
