import { uniq } from 'es-toolkit';
import { setId } from '../../../contract/dns/record-sets';
import type { UseState } from '../../../contract/template-uses';
import type { Db } from '../../../db/database';
import { ValidationError } from '../../../modules/errors';
import { mapInTurns } from '../../../modules/turns';
import { loadSetsInZones } from '../records/sets';
import { DraftZone } from './draft-zone';
import { intentToUpdate } from './intent';
import { itemsFor } from './items';
import type { Resolved } from './resolve-record';
import { digestOf, type StoredTemplate } from './store';

export interface PlacedUse {
  template: StoredTemplate;
  zoneId: string;
  zone: string;
  state: UseState;
}

/** Undefined if the template no longer says what it gave this zone. Then only what it added is known. */
function recordsOf({ template, zone, state }: PlacedUse): Resolved[] | undefined {
  if (state.digest !== digestOf(template.source)) return undefined;
  try {
    return intentToUpdate(template, zone, state, {}).records;
  } catch (error) {
    if (error instanceof ValidationError) return undefined;
    throw error;
  }
}

/** Adds to each use the record sets that have lost a value of its template. One query reads all the zones. */
export async function withMissingSets<Use extends PlacedUse>(
  db: Db,
  uses: Use[],
): Promise<(Use & { missing: string[] })[]> {
  const expected = await mapInTurns(uses, (use) => ({ use, records: recordsOf(use) }));
  const setsIn = await loadSetsInZones(
    db,
    expected.map(({ use, records }) => ({ zoneId: use.zoneId, keys: records ?? use.state.added })),
  );
  return mapInTurns(expected, ({ use, records }) => {
    const zone = new DraftZone(setsIn(use.zoneId).values());
    const items = records ? itemsFor(zone, records, []) : use.state.added;
    return { ...use, missing: uniq(zone.missing(items).map(setId)) };
  });
}
