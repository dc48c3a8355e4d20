import { lexValue } from '../../../contract/dns/lexer';
import { DEFAULT_TTL, type SetData, setId, type SetKey } from '../../../contract/dns/record-sets';
import { readValue } from '../../../contract/dns/record-values';
import type { TemplateItem } from '../../../contract/template-uses';
import { mergeTerms, namesNoSender, termKey, termsIn } from './spf-merge';

/** The text of a TXT value, still escaped, without the breaks between its strings. */
export const textOf = (value: string): string =>
  lexValue(value)
    .map(({ text }) => text)
    .join('');

/** Stands for the SPF record as a whole, so that the record goes when the template that created it is taken off. */
export const SPF_ITSELF = 'v=spf1';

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
    const tokens = terms && [{ text: [SPF_ITSELF, ...terms].join(' '), quoted: true, glued: false }];
    this.put(key, { values: tokens ? [...others, readValue('TXT', tokens, (text) => text)] : others });
  }

  has(item: TemplateItem): boolean {
    if (!item.isSpfTerm) return this.valuesAt(item).includes(item.value);
    const terms = this.spfAt(item.name);
    return terms !== undefined && (item.value === SPF_ITSELF || terms.map(termKey).includes(termKey(item.value)));
  }

  /** A new SPF record gets `ending`. An existing one keeps its own. */
  add(item: TemplateItem, ending: string[]): void {
    const { name, value, isSpfTerm } = item;
    if (!isSpfTerm) return this.put(item, { values: [...new Set([...this.valuesAt(item), value])] });
    const terms = this.spfAt(name) ?? [];
    if (value !== SPF_ITSELF) return this.#putSpf(name, mergeTerms(terms, [value]));
    return this.#putSpf(name, terms.length > 0 ? terms : ending);
  }

  remove(item: TemplateItem): void {
    const { name, value, isSpfTerm } = item;
    if (!this.has(item)) return;
    const terms = this.spfAt(name) ?? [];
    if (!isSpfTerm) this.put(item, { values: this.valuesAt(item).filter((each) => each !== value) });
    else if (value !== SPF_ITSELF)
      this.#putSpf(
        name,
        terms.filter((term) => termKey(term) !== termKey(value)),
      );
    else if (namesNoSender(terms)) this.#putSpf(name, undefined);
  }
}
