import { isAscii } from '../dns/bytes';
import { attempt, cite, DnsError } from '../dns/dns-error';
import { takeWord } from '../dns/fields/field-kind';
import { type Entry, lex, lexValue, type Token } from '../dns/lexer';
import { formatCount, LIMITS } from '../dns/limits';
import { isWithin, readName, spellName } from '../dns/names';
import { readDuration } from '../dns/ttl';
import type { FileNotes } from './file-notes';
import { readGenerator } from './generate';
import { ALIAS_MARK } from './print-zone-file';
import { providerAliasIn, repairName, repairValue, type Routing, routingIn } from './provider-quirks';
import { readHead, type RecordHead } from './record-head';
import { ZoneFileError } from './zone-file-error';

/** A record with its omitted fields filled in. Its value is not parsed yet. */
export interface FileRecord extends RecordHead {
  line: number;
  /** An absolute name. */
  owner: string;
  /** What names in the value are relative to. */
  origin: string;
  ttl: number;
  comment?: string;
  /** Targets are read as in a form, where a name with a dot is absolute. Formats other than zone files set this. */
  hasTypedTargets?: boolean;
  routing?: Routing;
  /** The record was behind Cloudflare's proxy. */
  isProxied?: boolean;
  /** The record is a provider's own alias, in place of records of this type. `value` is then ignored. */
  providerAlias?: { type: string; target: string };
}

const TTL_OF_LAST_RESORT = 3600;

export const tooManyRecords = (line: number): ZoneFileError => {
  const message = `A zone can have at most ${formatCount(LIMITS.recordsPerZone)} records, and this file has more.`;
  return new ZoneFileError(message, [{ line, message: 'The limit is exceeded here.' }]);
};

/** Applies a file's directives and fills in omitted fields, as BIND does. */
class RecordReader {
  readonly #notes: FileNotes;
  readonly #text: string;
  #origin: string;
  #owner?: string | DnsError;
  #defaultTtl?: number;
  #lastTtl?: number;
  #generated = { records: 0, characters: 0 };

  constructor(text: string, origin: string, notes: FileNotes) {
    this.#text = text;
    this.#origin = origin;
    this.#notes = notes;
  }

  *read({ line, start, end, tokens, indented, comment, error }: Entry): Iterable<FileRecord> {
    if (error) throw new DnsError(error);
    const [first] = tokens;
    if (!first && comment?.startsWith(`${ALIAS_MARK} `)) {
      for (const entry of lex(comment.slice(ALIAS_MARK.length + 1))) yield* this.read({ ...entry, line, start, end });
    }
    // The addresses that an export lists for an ALIAS are looked up again.
    if (!first || comment === ALIAS_MARK) return;
    if (first.text.startsWith('$') && !first.quoted) {
      yield* this.#directive(first.text.toUpperCase(), tokens.slice(1), line);
      return;
    }

    if (!indented) this.#owner = attempt(() => this.#name(first.text, line));
    if (this.#owner instanceof DnsError) throw this.#owner;
    const head = readHead(indented ? tokens : tokens.slice(1));
    if (!this.#owner) throw new DnsError('The line starts with whitespace, but there is no earlier name to repeat.');
    // The fields are listed one by one, as in the other per-record steps, because object spread is several times
    // slower.
    const { type, otherClass, value } = head;
    const record: FileRecord = {
      type,
      otherClass,
      value,
      line,
      owner: this.#owner,
      origin: this.#origin,
      ttl: this.#ttl(head, line),
      comment,
      routing: routingIn(comment),
    };
    record.providerAlias = providerAliasIn(record);
    const written = (): string => this.#text.slice(start, end);
    const repaired = repairValue(record, written, this.#notes);
    yield repaired ? { ...record, ...repaired } : record;
  }

  #name(text: string, line: number): string {
    const name = readName(repairName(text, line, this.#notes), this.#origin);
    if (!isAscii(text)) this.#notes.warn('unicode', line, `${cite(text)} is read as ${name}`);
    return name;
  }

  #ttl({ ttl: written, type, value }: RecordHead, line: number): number {
    if (written !== undefined) this.#lastTtl = written;
    else if (type === 'SOA' && this.#lastTtl === undefined && value[6]) {
      this.#defaultTtl ??= readDuration(value[6].text, 2 ** 32 - 1);
    }
    const ttl = written ?? this.#defaultTtl ?? this.#lastTtl ?? TTL_OF_LAST_RESORT;
    if (ttl <= LIMITS.ttl) return ttl;
    this.#notes.warn('huge-ttl', line, `The TTL ${ttl} is above the maximum, and is read as 0.`);
    return 0;
  }

  *#directive(name: string, words: Token[], line: number): Iterable<FileRecord> {
    if (name === '$GENERATE') return yield* this.#generate(words, line);
    if (name === '$INCLUDE') throw new DnsError('$INCLUDE is not supported. Paste the included file in its place.');
    if (!['$ORIGIN', '$TTL', '$DATE'].includes(name)) throw new DnsError(`${cite(name)} is not a directive.`);
    if (words.length !== 1) throw new DnsError(`${name} takes one value.`);

    const word = takeWord(words);
    if (name === '$TTL') this.#defaultTtl = readDuration(word, 2 ** 32 - 1);
    else if (name === '$ORIGIN') this.#setOrigin(word, line);
    else this.#notes.warn('date', line, '$DATE is ignored: TTLs are used as written.');
  }

  #setOrigin(word: string, line: number): void {
    // Read as relative, this first $ORIGIN would double the zone's name, and BIND would not load the file at all.
    const lacksDot =
      !this.#owner && word !== '@' && !word.endsWith('.') && isWithin(`${spellName(word)}.`, this.#origin);
    this.#origin = this.#name(lacksDot ? `${word}.` : word, line);
    if (lacksDot) this.#notes.warn('origin', line, `$ORIGIN has no final dot, and is read as ${this.#origin}`);
  }

  *#generate(words: Token[], line: number): Iterable<FileRecord> {
    const generator = readGenerator(words);
    this.#generated.records += generator.count;
    if (this.#generated.records > LIMITS.recordsPerZone) throw tooManyRecords(line);

    const { type, otherClass } = generator.head;
    const ttl = this.#ttl(generator.head, line);
    for (let index = 0; index < generator.count; index++) {
      const { owner, value } = generator.at(index);
      this.#generated.characters += owner.length + value.length;
      if (this.#generated.characters > LIMITS.fileBytes) {
        throw new ZoneFileError('With $GENERATE expanded, the file is larger than 25 MiB.', [
          { line, message: 'The limit is exceeded here.' },
        ]);
      }
      yield {
        type,
        otherClass,
        line,
        ttl,
        owner: this.#name(owner, line),
        origin: this.#origin,
        value: lexValue(value),
      };
    }
  }
}

/** The records of a file in order. Lines that cannot be read are reported to `notes`. */
export function* fileRecords(text: string, origin: string, notes: FileNotes): Iterable<FileRecord> {
  const reader = new RecordReader(text, origin, notes);
  for (const entry of lex(text)) {
    try {
      yield* reader.read(entry);
    } catch (error) {
      if (!(error instanceof DnsError)) throw error;
      notes.fail(entry.line, error.message);
    }
    if (notes.isFull) return;
  }
}
