import { parse as parseDomain } from 'tldts';
import { attempt, cite, DnsError } from '../../../../contract/dns/dns-error';
import { absoluteName, isWithin, spellName } from '../../../../contract/dns/names';
import { isReverseZone, ptrOwnerIn, reverseNameOf } from '../../../../contract/dns/reverse-zones';
import { readZoneName } from '../../../../contract/dns/zone-names';
import { INTERNAL_SUFFIX } from '../../../../contract/zone-file/read-zone-file';
import { type Reading, readOwner } from './records';

/* Tells which zone each row of a table belongs to. A table rarely has final dots, so a full name looks like a relative one. */

/** Relative names are read into this reserved zone while the real one is unknown. */
export const UNKNOWN_ZONE = 'invalid';

/** Other public suffixes, such as `dev` and `eu`, are also common labels inside a zone. */
const NEVER_A_LABEL = /\.(com|net|org|edu|gov|arpa|(com?|org|net|ac|gov)\.[a-z]{2})$/;

export interface RowName {
  line: number;
  name: string;
  type: string;
  /** Its cell in the zone column. */
  zone: string;
}

function zoneNamed(text: string): string | undefined {
  const name = attempt(() => readZoneName(text));
  return typeof name === 'string' ? name : undefined;
}

/** The zone that is being imported if it contains this absolute name. Otherwise the name's registered domain, or its /24. */
export function likelyZoneOf(owner: string, zone: string): string | undefined {
  const name = owner.slice(0, -1);
  if (isWithin(name, zone)) return zone === UNKNOWN_ZONE ? undefined : zone;
  if (isReverseZone(name)) return /(?<=^|\.)(\d+\.){3}in-addr\.arpa$/.exec(name)?.[0];
  return zoneNamed(parseDomain(name, { validateHostname: false, extractHostname: false }).domain ?? '');
}

/** Whether a name ends as the name of a zone does. */
const hasSuffix = (name: string): boolean =>
  name.includes('.') &&
  (parseDomain(name, { validateHostname: false, extractHostname: false }).isIcann === true ||
    INTERNAL_SUFFIX.test(name) ||
    /\.(example|test)$/.test(name));

function spelled(typed: string): string {
  const name = attempt(() => spellName(typed));
  return typeof name === 'string' ? name : '';
}

/** In an IPv6 reverse zone, four numbers are a relative name. */
const isAddress = ({ name, type }: RowName, zone: string): boolean =>
  (type === 'PTR' || isReverseZone(zone)) &&
  (name.includes(':') || (/^\d+(\.\d+){3}$/.test(name) && !zone.endsWith('.ip6.arpa')));

export class RowZones {
  readonly #reading: Reading;
  /** No name can only be relative. */
  readonly #hasFullNames: boolean;
  /** Each row says which zone it belongs to, so the table can be imported once for each zone. */
  readonly #isSeparable: boolean;
  readonly #withSoa: Set<string>;
  #above?: string;

  constructor(rows: RowName[], reading: Reading) {
    const { zone } = reading;
    const names = rows.filter((row) => !isAddress(row, zone)).map(({ name }) => spelled(name));
    const isCertain = (name: string): boolean => name.endsWith('.') || isWithin(name, zone) || NEVER_A_LABEL.test(name);
    this.#reading = reading;
    this.#hasFullNames =
      names.every((name) => isCertain(name) || hasSuffix(name)) &&
      (names.length === 0 || names.some((name) => isCertain(name) || name.split('.').length > 2));
    this.#isSeparable = this.#hasFullNames || Boolean(rows[0]?.zone);
    this.#withSoa = new Set(
      rows.flatMap(
        ({ type, name }) => (type === 'SOA' && hasSuffix(spelled(name).replace(/\.$/, '')) && zoneNamed(name)) || [],
      ),
    );
  }

  /** The closest zone above a name that has a SOA in the table, unless the zone that is being imported is closer. */
  #zoneOf(owner: string): string | undefined {
    const { zone } = this.#reading;
    for (let name = owner.slice(0, -1); name.includes('.') && name !== zone; name = name.slice(name.indexOf('.') + 1))
      if (this.#withSoa.has(name)) return name;
    return likelyZoneOf(owner, zone);
  }

  #owner(row: RowName, stated: string | undefined): string {
    const { zone, notes } = this.#reading;
    const { line, name } = row;
    const origin = stated ?? zone;
    if (isAddress(row, origin)) {
      const owner = isReverseZone(origin) ? ptrOwnerIn(origin, name) : undefined;
      return owner ? absoluteName(owner, origin) : `${reverseNameOf(name)}.`;
    }
    const text = spelled(name);
    const mayBeFull = !text.endsWith('.') && !isWithin(text, origin) && hasSuffix(text);
    const isFull =
      mayBeFull &&
      (NEVER_A_LABEL.test(text) ||
        (!stated && (this.#hasFullNames || this.#withSoa.has(this.#zoneOf(`${text}.`) ?? ''))));
    const owner = readOwner(name, line, { ...this.#reading, zone: origin }, isFull ? '.' : undefined);
    if (mayBeFull && !isFull && !stated)
      notes.warn(
        'relative',
        line,
        `The name ${text} is read as ${owner} If it belongs to another zone, give it a final dot.`,
      );
    return owner;
  }

  /** A row's absolute name, and its zone if that is known. Rows must be given in order. */
  place(row: RowName): { owner: string; zone?: string } {
    const { notes, zones } = this.#reading;
    // A spreadsheet often names a zone only in the first of its rows.
    if (row.zone) {
      this.#above = zoneNamed(row.zone);
      if (!this.#above)
        throw new DnsError(
          `${cite(row.zone)} is not a zone’s name. If its column does not name zones, change the heading.`,
        );
    } else if (this.#above)
      notes.warn('zone', row.line, `The zone is empty, so this row belongs to ${this.#above}, as the row above does.`);
    const owner = this.#owner(row, this.#above);
    const zone = this.#above ?? this.#zoneOf(owner);
    if (zone && this.#isSeparable) zones.add(zone);
    // A subzone's NS and DS records are also its delegation.
    const isDelegation = !this.#above && owner === `${zone}.` && (row.type === 'NS' || row.type === 'DS');
    return { owner, zone: isDelegation && isWithin(owner, `${this.#reading.zone}.`) ? undefined : zone };
  }
}
