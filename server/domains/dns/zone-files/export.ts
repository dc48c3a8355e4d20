import { and, eq } from 'drizzle-orm';
import { partition } from 'es-toolkit';
import type { Call } from '../../../context';
import { type SetData, setId, type SetKey, withSerial } from '../../../contract/dns/record-sets';
import type { ExportFormat } from '../../../contract/imports';
import { printSet, printZoneHeader } from '../../../contract/zone-file/print-zone-file';
import { type Db, SNAPSHOT } from '../../../db/database';
import { changedSets } from '../../../db/tables/records';
import { type ZoneRow, zones } from '../../../db/tables/zones';
import { NotFoundError } from '../../../modules/errors';
import { enterZone } from '../../core/access/enter';
import { derivesSets, loadDerivations, servedValues } from '../records/derived';
import { contentsAt } from '../records/past';
import { compareKey, readBatch } from '../records/sets';
import { CSV_HEADER, printCsvSet } from './formats/print-csv';

/** Reads the next batch of record sets as they were when the export began, using history to undo later writes. */
async function nextSets(db: Db, zone: ZoneRow, after?: SetKey): Promise<{ sets: SetData[]; last?: SetKey }> {
  if ((await db.$count(zones, eq(zones.id, zone.id))) === 0) throw new NotFoundError('zone');
  const { sets, last } = await readBatch(db, zone.id, { after });
  const inBatch = and(after && compareKey(changedSets, '>', after), last && compareKey(changedSets, '<=', last));
  const undone = await contentsAt(db, zone.id, zone.lastChange, inBatch);

  const touched = new Set(undone.map(setId));
  const restored = undone.flatMap(({ name, type, before }) => (before ? [{ name, type, ...before }] : []));
  return { sets: [...sets.filter((set) => !touched.has(setId(set))), ...restored], last };
}

/**
 * Streams a consistent snapshot of the zone. No transaction stays open between batches, so a slow download does not
 * block other requests.
 */
export async function exportZone(
  call: Call,
  name: string,
  format: ExportFormat = 'zone',
): Promise<ReadableStream<Uint8Array>> {
  const { zone } = await enterZone(call, name, 'records.read');
  const derivationOf = await loadDerivations(call.db, zone.id);
  const print = (set: SetData): string =>
    format === 'csv'
      ? printCsvSet(set, zone.name)
      : printSet(set, derivesSets(set) ? servedValues(set, derivationOf) : []);
  let after: SetKey | undefined;

  return new ReadableStream({
    start: (controller) => controller.enqueue(Buffer.from(format === 'csv' ? CSV_HEADER : printZoneHeader(zone.name))),
    async pull(controller) {
      const { sets, last } = await call.db.transaction((db) => nextSets(db, zone, after), SNAPSHOT);
      const [soas, others] = partition(sets, ({ type }) => type === 'SOA');
      const soa = soas.map((set) => ({ ...set, values: set.values.map((value) => withSerial(value, zone.serial)) }));
      controller.enqueue(Buffer.from([...soa, ...others].map(print).join('')));
      after = last;
      if (!last) controller.close();
    },
  });
}
