import { formatCount, LIMITS } from '../dns/limits';
import { type LineNote, ZoneFileError } from './zone-file-error';

export interface Skipped {
  line: number;
  name: string;
  type: string;
  reason: string;
  /** The other zone that the record belongs to. */
  zone?: string;
}

const MOST_ERRORS = 100;
const MOST_LINES_NAMED = 10;

/** Collects a file's errors, warnings and skipped records, in bounded memory. */
export class FileNotes {
  readonly errors: LineNote[] = [];
  readonly skipped: Skipped[] = [];
  readonly #warnings = new Map<string, LineNote & { more: number; moreLines: number[] }>();

  get isFull(): boolean {
    return this.errors.length >= MOST_ERRORS;
  }

  fail(line: number, message: string): void {
    if (!this.isFull) this.errors.push({ line, message });
  }

  /** Each skipped record is listed, so their number is limited too. */
  skip(skipped: Skipped): void {
    if (this.skipped.push(skipped) > LIMITS.recordsPerZone) {
      throw new ZoneFileError(
        `The file has more than ${formatCount(LIMITS.recordsPerZone)} records that cannot be imported.`,
        [{ line: skipped.line, message: skipped.reason }],
      );
    }
  }

  /** Warnings of one kind are folded into the first, with a count. */
  warn(kind: string, line: number, message: string): void {
    const first = this.#warnings.get(kind);
    if (!first) this.#warnings.set(kind, { line, message, more: 0, moreLines: [] });
    else if (++first.more <= MOST_LINES_NAMED) first.moreLines.push(line);
  }

  hasWarned(kind: string): boolean {
    return this.#warnings.has(kind);
  }

  warnings(): LineNote[] {
    return [...this.#warnings.values()]
      .map(({ line, message, more, moreLines }) => {
        const lines = `${moreLines.join(', ')}${more > moreLines.length ? ' and others' : ''}`;
        const count = more === 1 ? '1 more record, on line' : `${formatCount(more)} more records, on lines`;
        return { line, message: more > 0 ? `${message} The same applies to ${count} ${lines}.` : message };
      })
      .toSorted((a, b) => a.line - b.line);
  }
}
