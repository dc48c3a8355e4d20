import { difference, intersection, sortBy } from 'es-toolkit';
import { attempt, DnsError } from '../../../contract/dns/dns-error';
import type { UseState } from '../../../contract/template-uses';
import type { TemplateSource } from '../../../contract/templates';
import { DraftZone, SPF_ITSELF } from './draft-zone';
import { itemKey, itemsFor } from './items';
import { contextFor, resolveRecord } from './resolve-record';
import { storedType } from './support';
import { groupsOf } from './variables';

/** A use's groups, by the names that they have now. A renamed group is known by the values that it added to the zone. */
export function currentGroups(source: TemplateSource, zone: string, use: UseState): string[] | null {
  const known = groupsOf(source);
  if (!use.groups || difference(use.groups, known).length === 0) return use.groups;
  const context = contextFor(zone, use);
  function valuesOf(group: string): string[] {
    const records = source.records.flatMap((record) => {
      const type = (record.groupId ?? '') === group && storedType(record);
      const resolved = type && attempt(() => resolveRecord(record, type, context));
      return !resolved || resolved instanceof DnsError ? [] : [resolved];
    });
    return itemsFor(new DraftZone([]), records, [])
      .filter(({ value }) => value !== SPF_ITSELF)
      .map(itemKey);
  }

  const groups = intersection(use.groups, known);
  let orphans = difference(use.added.map(itemKey), ['', ...groups].flatMap(valuesOf));
  const others = difference(known, groups).map((group) => ({ group, values: valuesOf(group) }));
  // Of two groups that have a value, it goes to the one that would add the least.
  for (const { group, values } of sortBy(others, [(other) => difference(other.values, orphans).length])) {
    if (intersection(values, orphans).length === 0) continue;
    groups.push(group);
    orphans = difference(orphans, values);
  }
  return groups;
}
