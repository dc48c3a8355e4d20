import { difference, memoize, union, without } from 'es-toolkit';
import { lexValue } from '../../../contract/dns/lexer';
import { formatCount, LIMITS } from '../../../contract/dns/limits';
import { DEFAULT_TTL, type SetData, setId, type SetKey } from '../../../contract/dns/record-sets';
import { readValue } from '../../../contract/dns/record-values';
import type { TemplateItem } from '../../../contract/template-uses';
import { ValidationError } from '../../../modules/errors';
import { mergeTerms, namesNoSender, termKey, termsIn } from './spf-merge';

/** The text of a TXT value, still escaped, without the breaks between its strings. */
export const textOf = (value: string): string =>
  lexValue(value)
    .map(({ text }) => text)
    .join('');

/** Stands for the SPF record as a whole, so that the record goes when the template that created it is taken off. */
export const SPF_ITSELF = 'v=spf1';

/** An SPF record is read and written once for all its terms. Doing so for each term would take quadratic time. */
function termsByName(items: TemplateItem[]): Map<string, string[]> {
  const terms = new Map<string, string[]>();
  for (const { name, value, isSpfTerm } of items)
    if (isSpfTerm && !terms.get(name)?.push(value)) terms.set(name, [value]);
  return terms;
}

/** Some of a zone's record sets, changed in memory value by value. */
export class DraftZone {
  readonly #sets: Map<string, SetData>;
  readonly #touched = new Set<string>();

  constructor(current: Iterable<SetData>) {
    this.#sets = new Map(Array.from(current, (set) => [setId(set), set]));
  }

  get sets(): SetData[] {
    return [...this.#sets.values()];
  }

  /** A deleted record set is here too, with no values. */
  get touched(): SetData[] {
    return this.sets.filter((set) => this.#touched.has(setId(set)));
  }

  valuesAt(key: SetKey): string[] {
    return this.#sets.get(setId(key))?.values ?? [];
  }

  put({ name, type }: SetKey, content: Partial<SetData>): void {
    const id = setId({ name, type });
    this.#sets.set(id, { name, type, ttl: DEFAULT_TTL, values: [], comment: '', ...this.#sets.get(id), ...content });
    this.#touched.add(id);
  }

  /** Undefined if the name has no SPF record. Several are a mistake, and are read as one. */
  spfAt(name: string): string[] | undefined {
    const records = this.valuesAt({ name, type: 'TXT' })
      .map((value) => termsIn(textOf(value)))
      .filter((terms) => terms !== undefined);
    return records.length > 1 ? mergeTerms([], records.flat()) : records[0];
  }

  #putSpf(name: string, terms: string[] | undefined): void {
    const key = { name, type: 'TXT' } as const;
    const others = this.valuesAt(key).filter((value) => !termsIn(textOf(value)));
    const text = terms && [SPF_ITSELF, ...terms].join(' ');
    if (text && text.length > LIMITS.setBytes) {
      const message = `The SPF record would be longer than ${formatCount(LIMITS.setBytes)} characters.`;
      throw new ValidationError([{ field: setId(key), message }]);
    }
    const tokens = text && [{ text, quoted: true, glued: false }];
    this.put(key, { values: tokens ? [...others, readValue('TXT', tokens, (text) => text)] : others });
  }

  /** The items that the zone does not have. */
  missing(items: TemplateItem[]): TemplateItem[] {
    const keysAt = memoize((name: string) => {
      const terms = this.spfAt(name);
      return new Set(terms && [SPF_ITSELF, ...terms].map(termKey));
    });
    return items.filter((item) =>
      item.isSpfTerm ? !keysAt(item.name).has(termKey(item.value)) : !this.valuesAt(item).includes(item.value),
    );
  }

  /** A new SPF record gets the ending that `endingAt` gives for its name. An existing one keeps its own. */
  add(items: TemplateItem[], endingAt: (name: string) => string[]): void {
    for (const item of items) if (!item.isSpfTerm) this.put(item, { values: union(this.valuesAt(item), [item.value]) });
    for (const [name, terms] of termsByName(items)) {
      const existing = this.spfAt(name) ?? [];
      const start = existing.length === 0 && terms.includes(SPF_ITSELF) ? endingAt(name) : existing;
      this.#putSpf(name, mergeTerms(start, without(terms, SPF_ITSELF)));
    }
  }

  remove(items: TemplateItem[]): void {
    const present = difference(items, this.missing(items));
    for (const item of present)
      if (!item.isSpfTerm) this.put(item, { values: without(this.valuesAt(item), item.value) });
    for (const [name, terms] of termsByName(present)) {
      const [removed, before] = [new Set(terms.map(termKey)), this.spfAt(name)];
      const kept = before?.filter((term) => !removed.has(termKey(term))) ?? [];
      if (removed.has(SPF_ITSELF) && namesNoSender(kept)) this.#putSpf(name, undefined);
      else if (before && kept.length < before.length) this.#putSpf(name, kept);
    }
  }
}
