import { isWithin } from '../dns/names';
import type { FileNotes } from './file-notes';
import type { FileRecord } from './file-records';
import { whyNotZoneFile } from './other-formats';
import { ZoneFileError } from './zone-file-error';

/** Inspects a file's records to decide whether it is a zone file, and whether it is for this zone. */
export class FileSurvey {
  readonly #apex: string;
  #total = 0;
  #inside = 0;
  #belowSoa = 0;
  #first?: FileRecord;
  #soa?: FileRecord;

  constructor(zone: string) {
    this.#apex = `${zone}.`;
  }

  see(record: FileRecord): void {
    this.#first ??= record;
    if (record.type === 'SOA') this.#soa ??= record;
    this.#total++;
    if (isWithin(record.owner, this.#apex)) this.#inside++;
    if (this.#soa && isWithin(record.owner, this.#soa.owner)) this.#belowSoa++;
  }

  /** A SOA with a wrong owner is common in exports. It indicates another zone only if the other records agree. */
  #otherZone(): string | undefined {
    const soaOwner = this.#soa?.owner;
    if (soaOwner && soaOwner !== this.#apex) {
      const isChild = isWithin(soaOwner, this.#apex) && this.#total > 1 && this.#belowSoa === this.#total;
      const outside = this.#total - this.#inside;
      if (isChild || (outside > 1 && outside > this.#inside) || this.#inside === 0) return soaOwner;
    }
    if (this.#inside > 0 || !this.#first) return undefined;
    return isWithin(this.#first.origin, this.#apex) || this.#first.origin === '.'
      ? this.#first.owner
      : this.#first.origin;
  }

  assertImportable(text: string, notes: FileNotes): void {
    const { errors } = notes;
    if (errors.length > 0) {
      const refusal = this.#total === 0 && whyNotZoneFile(text);
      if (refusal) throw new ZoneFileError(refusal, errors);
      const count = errors.length === 1 ? '1 line' : `${notes.isFull ? 'At least ' : ''}${errors.length} lines`;
      throw new ZoneFileError(`${count} of the file cannot be read, so nothing was imported.`, errors);
    }
    if (this.#total === 0) throw new ZoneFileError('The file has no records.');

    const other = this.#otherZone();
    const doubledApex = `${this.#apex}${this.#apex}`;
    if (other === doubledApex)
      throw new ZoneFileError(
        `The final dots are missing from the names in this file, so ${this.#apex.slice(0, -1)} is read as ${doubledApex} Add a dot to each full name.`,
      );
    if (other)
      throw new ZoneFileError(
        `This file is for another zone: ${other.slice(0, -1) || 'the root'}, not ${this.#apex.slice(0, -1)}.`,
      );
    // Cloudflare leaves the final dot off the SOA's name, and only there.
    if (this.#soa && this.#soa.owner !== this.#apex && this.#soa.owner !== doubledApex) {
      notes.warn('soa', this.#soa.line, `The SOA is for ${this.#soa.owner} Check that this is the right file.`);
    }
  }
}
