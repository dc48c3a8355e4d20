import { parse as parseDomain } from 'tldts';
import { isAscii } from '../dns/bytes';
import { attempt, cite, DnsError, UnservableError } from '../dns/dns-error';
import { lex } from '../dns/lexer';
import { APEX, isWithin, ownerOf, qualify, readTypedTarget, spellName } from '../dns/names';
import { isZonesOwn } from '../dns/record-sets';
import { isRecordType } from '../dns/record-type-names';
import { readValue } from '../dns/record-values';
import { placementProblem } from '../dns/set-rules';
import { readComment } from './comments';
import { decodeFile } from './decode';
import { FileNotes, type Skipped } from './file-notes';
import { type FileRecord, fileRecords } from './file-records';
import { FileSurvey } from './file-survey';
import { placeholderIn } from './provider-quirks';
import { SIGNING_TYPES } from './record-head';
import { type FileSet, SetCollector } from './set-collector';
import type { LineNote } from './zone-file-error';

export interface ReadOptions {
  zone: string;
  /** Read a target such as `mail.example.net` as if it had its final dot. */
  absoluteTargets?: boolean;
  /** Import a CNAME at the apex, and a provider's alias of a host name, as an ALIAS. */
  aliases?: boolean;
  /** The code page of a file that is not Unicode. */
  encoding?: string;
}

export interface ZoneFile {
  sets: FileSet[];
  skipped: Skipped[];
  warnings: LineNote[];
  /** Some targets look like full names without a final dot, so `absoluteTargets` makes a difference. */
  hasAmbiguousTargets: boolean;
  /** Some records can be imported only as an ALIAS, so `aliases` makes a difference. */
  offersAliases: boolean;
  /** The file is not Unicode, so `encoding` makes a difference. */
  offersEncodings: boolean;
}

const CLOUDFLARE_AUTOMATIC_TTL = 300;

/** Last labels that private networks use in place of a public suffix. */
export const INTERNAL_SUFFIX = /\.(internal|local|localdomain|lan|corp|home|intranet|private)$/;

function resolveTarget(
  text: string,
  { origin, line, hasTypedTargets }: FileRecord,
  options: ReadOptions,
  notes: FileNotes,
): string {
  if (hasTypedTargets) return readTypedTarget(text, options.zone);
  if (text === APEX) return origin;
  if (text.endsWith('.@')) return qualify(spellName(text.slice(0, -2)), origin);
  const name = spellName(text);
  const isAmbiguous =
    origin !== '.' &&
    name.includes('.') &&
    !name.endsWith('.') &&
    (isWithin(name, options.zone) || parseDomain(name).isIcann || INTERNAL_SUFFIX.test(name));
  const target = qualify(name, isAmbiguous && options.absoluteTargets ? '.' : origin);
  if (isAmbiguous) notes.warn('target', line, `${cite(text)} has no final dot, and is read as ${target}`);
  else if (!isAscii(text)) notes.warn('unicode', line, `${cite(text)} is read as ${target}`);
  return target;
}

function whyLeftOut({ type, otherClass }: FileRecord, name: string): string | undefined {
  if (otherClass) return `Only class IN is served, and this record has class ${otherClass}.`;
  if (isZonesOwn({ name, type }))
    return `The zone keeps its own ${type} record. You can change it in the zone’s settings.`;
  if (SIGNING_TYPES.has(type)) return 'This record comes from DNSSEC signing. The nameserver generates its own.';
  return isRecordType(type) ? placementProblem({ name, type }) : undefined;
}

/** Cloudflare marks its exports in a header, or in the comments of its records. */
function isCloudflareExport(text: string): boolean {
  if (/^;; Exported:/m.test(text)) return true;
  if (!text.includes('cf_tags=')) return false;
  for (const { comment } of lex(text)) if (comment && readComment(comment).cloudflareTags) return true;
  return false;
}

/** The host name that an ALIAS could point to instead of this record, which cannot be imported as it is. */
function aliasTargetOf({ type, value, providerAlias }: FileRecord, name: string): string | undefined {
  if (!providerAlias) return type === 'CNAME' && name === APEX && value.length === 1 ? value[0]?.text : undefined;
  const givesAddresses =
    !isRecordType(providerAlias.type) || ['A', 'AAAA', 'CNAME', 'ALIAS'].includes(providerAlias.type);
  return givesAddresses && /^[\w.-]+$/.test(providerAlias.target) ? providerAlias.target : undefined;
}

/** Yields the records of a file's text. It reports a record that it cannot read to `notes`, or throws `ZoneFileError`. */
export type RecordSource = (text: string, notes: FileNotes) => Iterable<FileRecord>;

/**
 * Reads a zone file as BIND would, but tolerates the quirks of providers' exports. Throws only `ZoneFileError`.
 * `sourceFor` may recognize the text as another format.
 */
export function readZoneFile(
  bytes: Uint8Array,
  options: ReadOptions,
  sourceFor?: (text: string) => RecordSource | undefined,
): ZoneFile {
  const { zone } = options;
  const { text, guessed, strayLines } = decodeFile(bytes, options.encoding);
  const notes = new FileNotes();
  const survey = new FileSurvey(zone);
  const collector = new SetCollector(notes);
  const source = sourceFor?.(text);
  const fromCloudflare = !source && isCloudflareExport(text);
  let offersAliases = false;
  for (const line of strayLines)
    notes.warn('stray', line, 'This line has bytes that are not UTF-8. They are read as Windows-1252.');

  function take(record: FileRecord): void {
    const { line, type } = record;
    const name = attempt(() => ownerOf(record.owner, zone));
    if (name instanceof DnsError) return notes.skip({ line, name: record.owner, type, reason: name.message });
    const aliasTarget = aliasTargetOf(record, name);
    offersAliases ||= aliasTarget !== undefined;
    if (aliasTarget && options.aliases) {
      const value = [{ text: aliasTarget, quoted: false, glued: false }];
      return take({ ...record, type: 'ALIAS', otherClass: undefined, providerAlias: undefined, value });
    }
    if (record.providerAlias) {
      const advice = aliasTarget ? 'Import it as an ALIAS, or add them by hand.' : 'Add them by hand.';
      const reason = `This is the provider’s own alias of ${cite(record.providerAlias.target)}, so ${name} now lacks the records that it gave. ${advice}`;
      return notes.skip({ line, name, type: record.providerAlias.type, reason });
    }
    const placeholder = placeholderIn(record);
    const reason = placeholder
      ? `${cite(placeholder)} stands for the provider’s own servers, so ${name} now has no address. Add one by hand.`
      : whyLeftOut(record, name);
    if (reason) return notes.skip({ line, name, type, reason });
    if (!isRecordType(type))
      return notes.skip({ line, name, type, reason: `The portal does not manage ${type} records.` });

    const value = attempt(() =>
      readValue(type, record.value, (target) => resolveTarget(target, record, options, notes)),
    );
    if (value instanceof UnservableError) return notes.skip({ line, name, type, reason: value.message });
    if (value instanceof DnsError) return notes.fail(line, `${name} ${type}: ${value.message}`);

    const { comment, cloudflareTags } = readComment(record.routing && !source ? '' : (record.comment ?? ''));
    const isAutomatic = fromCloudflare && record.ttl === 1;
    if (isAutomatic)
      notes.warn('automatic', line, `Cloudflare’s automatic TTL (1) becomes ${CLOUDFLARE_AUTOMATIC_TTL}.`);
    if (record.isProxied || cloudflareTags?.includes('cf-proxied:true')) {
      notes.warn(
        'proxied',
        line,
        `${name} was behind Cloudflare’s proxy. Here it resolves directly to ${cite(value)}.`,
      );
    }
    if (name.endsWith('.'))
      notes.warn('doubled', line, `The zone’s name appears twice in ${name} Is a final dot missing?`);
    if (guessed && !record.value.every((token) => isAscii(token.text))) {
      notes.warn(
        'encoding',
        line,
        'The file is not UTF-8, so this value is read as Windows-1252. Check its accented characters.',
      );
    }
    collector.add({
      name,
      type,
      line,
      value,
      comment,
      routing: record.routing,
      ttl: isAutomatic ? CLOUDFLARE_AUTOMATIC_TTL : record.ttl,
    });
  }

  for (const record of source?.(text, notes) ?? fileRecords(text, `${zone}.`, notes)) {
    survey.see(record);
    take(record);
    if (notes.isFull) break;
  }
  survey.assertImportable(text, notes);

  const sets = collector.finish();
  return {
    sets,
    skipped: notes.skipped.toSorted((a, b) => a.line - b.line),
    warnings: notes.warnings(),
    hasAmbiguousTargets: notes.hasWarned('target'),
    offersAliases,
    offersEncodings: guessed || options.encoding !== undefined,
  };
}
