import { uniq, uniqBy } from 'es-toolkit';
import { setId } from '../../../contract/dns/record-sets';
import type { TemplateItem } from '../../../contract/template-uses';
import { DraftZone, SPF_ITSELF } from './draft-zone';
import type { Resolved } from './resolve-record';
import { fitTerms } from './spf-merge';

export const itemKey = ({ value, isSpfTerm = false, ...key }: TemplateItem): string =>
  `${setId(key)} ${isSpfTerm} ${value}`;

/** All the SPF terms that a template has for one name. */
export const spfTermsAt = (records: Resolved[], name: string): string[] =>
  records.filter((record) => record.isSpf && record.name === name).flatMap(({ values }) => values);

export const spfNamesOf = (records: Resolved[]): string[] =>
  uniq(records.filter(({ isSpf }) => isSpf).map(({ name }) => name));

/** The values that a zone needs for these records. They take the place of `replaced`. */
export function itemsFor(zone: DraftZone, records: Resolved[], replaced: TemplateItem[]): TemplateItem[] {
  const rest = new DraftZone(zone.sets);
  rest.remove(replaced.filter(({ type, value }) => type === 'TXT' && value !== SPF_ITSELF));
  const plain = records
    .filter(({ isSpf }) => !isSpf)
    .flatMap(({ name, type, values }) => values.map((value) => ({ name, type, value })));

  const terms = spfNamesOf(records).flatMap((name) =>
    [SPF_ITSELF, ...fitTerms(rest.spfAt(name) ?? [], spfTermsAt(records, name))].map((value): TemplateItem => ({
      name,
      type: 'TXT',
      value,
      isSpfTerm: true,
    })),
  );
  return uniqBy([...plain, ...terms], itemKey);
}
