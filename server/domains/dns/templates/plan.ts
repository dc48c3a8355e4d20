import { isEqual, uniqBy } from 'es-toolkit';
import type { SetDiff } from '../../../contract/changes';
import { absoluteName, APEX, isWithin } from '../../../contract/dns/names';
import { isZonesOwn, setId, type SetKey } from '../../../contract/dns/record-sets';
import { valuesProblem } from '../../../contract/dns/set-rules';
import type { TemplateItem, UseDiff, UseState } from '../../../contract/template-uses';
import type { Db } from '../../../db/database';
import type { ZoneRow } from '../../../db/tables/zones';
import { ValidationError } from '../../../modules/errors';
import { withAncestors } from '../hierarchy/relatives';
import { type PlannedZone, planSets } from '../records/diff';
import { loadSetsInZones, loadSetsWithin, type SetsById } from '../records/sets';
import { DraftZone, textOf } from './draft-zone';
import type { Intent } from './intent';
import { itemKey, itemsFor, spfNamesOf, spfTermsAt } from './items';
import { escaped, type Resolved } from './resolve-record';
import { endingFor, isAll } from './spf-merge';

const isHostAddress = ({ type }: SetKey): boolean => type === 'A' || type === 'AAAA' || type === 'ALIAS';
const delegates = (cut: SetKey, { name }: SetKey): boolean =>
  cut.type === 'NS' && cut.name !== APEX && isWithin(name, cut.name);

/** The conflict rules of the Domain Connect specification. A value in conflict is removed. */
function conflicts(record: Resolved, set: SetKey, value: string): boolean {
  if (isZonesOwn(set)) return false;
  if (delegates(record, set) || delegates(set, record)) return true;
  if (set.name !== record.name) return false;
  if (record.type === 'CNAME' || set.type === 'CNAME' || (isHostAddress(record) && isHostAddress(set))) return true;
  if (record.type !== set.type) return false;
  if (record.type !== 'TXT') return ['MX', 'SRV', 'DNAME'].includes(record.type);
  return (
    !record.isSpf && record.replacesPrefix !== undefined && textOf(value).startsWith(escaped(record.replacesPrefix))
  );
}

/** Carries out one intent, and returns what the template has added. `others` are the zone's other uses. */
function carryOut(draft: DraftZone, { previous, records }: Intent, others: UseState[]): TemplateItem[] {
  const shared = new Set(others.flatMap(({ added }) => added.map(itemKey)));
  const owned = new Set([...shared, ...(previous?.added.map(itemKey) ?? [])]);
  const replaced = previous?.added.filter((item) => !shared.has(itemKey(item))) ?? [];
  const items = itemsFor(draft, records, replaced);
  const wanted = new Set(items.map(itemKey));

  draft.remove(replaced.filter((item) => !wanted.has(itemKey(item))));
  for (const { name, type, values } of draft.sets) {
    const stays = (value: string): boolean =>
      wanted.has(itemKey({ name, type, value })) || !records.some((record) => conflicts(record, { name, type }, value));
    if (!values.every(stays)) draft.put({ name, type }, { values: values.filter(stays) });
  }

  const missing = new Set(draft.missing(items));
  const added = items.filter((item) => owned.has(itemKey(item)) || missing.has(item));
  for (const record of records)
    if (record.isSpf && draft.valuesAt(record).length === 0) draft.put(record, { ttl: record.ttl });
  draft.add(items, (name) => endingFor(spfTermsAt(records, name)));
  // A record set has one TTL. The template sets it only if all the values are its own.
  const own = new Set(added.map(itemKey));
  for (const record of records.filter(({ isSpf }) => !isSpf)) {
    const { name, type, ttl } = record;
    if (draft.valuesAt(record).every((value) => own.has(itemKey({ name, type, value })))) draft.put(record, { ttl });
  }
  return added;
}

/** Says where an SPF record does not end as the template asks. */
const keptEndings = (draft: DraftZone, records: Resolved[], zone: string): string[] =>
  spfNamesOf(records).flatMap((name) => {
    const asked = spfTermsAt(records, name).find(isAll);
    const kept = draft.spfAt(name)?.find(isAll);
    if (!asked || asked.toLowerCase() === kept?.toLowerCase()) return [];
    return `The template’s SPF record ends in ${asked}, but the one at ${absoluteName(name, zone).slice(0, -1)} keeps its own ending${kept ? `, ${kept}` : ''}. To change that, edit the record.`;
  });

export interface TemplatePlan {
  diff: SetDiff[];
  templateUses: UseDiff[];
  warnings: string[];
}

/** Works out the change to a zone. `current` comes from `loadSetsFor`. */
export function planIntents(
  zone: PlannedZone & { name: string },
  current: SetsById,
  uses: UseState[],
  intents: Intent[],
): TemplatePlan {
  const draft = new DraftZone(current.values());
  let states = uses;
  const templateUses: UseDiff[] = [];
  for (const intent of intents) {
    const others = states.filter(({ id }) => id !== intent.previous?.id);
    const added = carryOut(draft, intent, others);
    const [before = null, after = null] = [intent.previous, intent.next && { ...intent.next, added }];
    states = after ? [...others, after] : others;
    if (!isEqual(before, after)) templateUses.push({ before, after });
  }
  for (const set of draft.touched) {
    const message = valuesProblem(set);
    if (message) throw new ValidationError([{ field: setId(set), message }]);
  }
  const warnings = intents.flatMap((intent) => [...intent.warnings, ...keptEndings(draft, intent.records, zone.name)]);
  return { diff: planSets(zone, current, draft.touched), templateUses, warnings };
}

/** Loads the record sets that the intents may touch or conflict with, for each zone. */
export async function loadSetsFor(
  db: Db,
  work: { zone: ZoneRow; intents: Intent[] }[],
): Promise<(zoneId: string) => SetsById> {
  const keysOf = (intents: Intent[]): { name: string }[] =>
    intents
      .flatMap(({ previous, records }) => [...(previous?.added ?? []), ...records])
      .flatMap(({ name }) => withAncestors(name))
      .map((name) => ({ name }));
  const setsIn = await loadSetsInZones(
    db,
    work.map(({ zone, intents }) => ({
      zoneId: zone.id,
      keys: uniqBy(keysOf(intents), ({ name }) => name).filter(({ name }) => name),
    })),
  );
  for (const { zone, intents } of work)
    for (const { name } of intents.flatMap(({ records }) => records).filter(({ type }) => type === 'NS'))
      for (const [id, set] of await loadSetsWithin(db, zone.id, name)) setsIn(zone.id).set(id, set);
  return setsIn;
}
