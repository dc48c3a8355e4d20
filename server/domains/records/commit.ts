import { and, eq, sql } from 'drizzle-orm';
import { chunk } from 'es-toolkit';
import type { Call } from '../../context';
import type { ChangeResult, SetDiff } from '../../contract/changes';
import { sortKey } from '../../contract/dns/names';
import type { Db } from '../../db/database';
import { onlyRow } from '../../db/rows';
import { ConflictError, NotFoundError } from '../../modules/errors';
import { actorOf, recordActivity } from '../activity/record';
import { queueWork } from '../publishing/queue';
import { IS_LIVE, type ZoneRow, zones } from '../zones/tables';
import type { Idempotency } from './idempotency';
import { recordsAdded, sampleOf, summarize } from './plan';
import { searchTextOf } from './search-text';
import { nextSerial, writeSerial } from './serial';
import { changedSets, changes, recordSets } from './tables';

const BATCH = 10_000;
/** An activity entry shows this many of each kind of edit. The zone's history has them all. */
const ACTIVITY_SAMPLE = 10;

/** Writers to one zone take turns. Returns the zone as the last of them left it. */
export async function lockZone(db: Db, { id }: ZoneRow): Promise<ZoneRow> {
  const [zone] = await db
    .select()
    .from(zones)
    .where(and(eq(zones.id, id), IS_LIVE))
    .for('no key update');
  if (!zone) throw new NotFoundError('zone');
  return zone;
}

/** For applying exactly what a preview showed. */
export function assertRevision(zone: ZoneRow, previewed: number | undefined): void {
  if (previewed !== undefined && previewed !== zone.revision)
    throw new ConflictError('The zone has changed since the preview.', 'revision');
}

async function writeBatch(db: Db, zoneId: string, changeId: number, batch: SetDiff[]): Promise<void> {
  const rows = batch.map(({ name, type, before, after }) => {
    const search_text = after && searchTextOf({ name, type, values: after.values, comment: after.comment });
    return { name, type, before, after, search_text, sort_key: sortKey(name) };
  });
  await db.execute(sql`
    with edit as (
      select * from jsonb_to_recordset(${JSON.stringify(rows)}::text::jsonb)
        as edit(sort_key text collate "C", type text collate "C", name text, before jsonb, after jsonb, search_text text)
    ), history as (
      insert into ${changedSets} (change_id, sort_key, type, name, before, after)
      select ${changeId}, sort_key, type, name, before, after from edit
    ), removed as (
      delete from ${recordSets} using edit
      where edit.after is null and ${recordSets.zoneId} = ${zoneId}
        and ${recordSets.sortKey} = edit.sort_key and ${recordSets.type} = edit.type
    )
    insert into ${recordSets} (zone_id, sort_key, type, name, ttl, "values", comment, search_text, version)
    select ${zoneId}, sort_key, type, name, (after->'ttl')::integer, after->'values', after->>'comment', search_text, ${changeId}
    from edit where after is not null
    on conflict (zone_id, sort_key, type) do update set ttl = excluded.ttl, "values" = excluded."values",
      comment = excluded.comment, search_text = excluded.search_text, version = excluded.version`);
}

export interface CommitOptions {
  message?: string;
  dryRun?: boolean;
  idempotency?: Idempotency;
}

/**
 * The one place where records are written. The sets, their history, the activity entry and the publishing job all
 * go into the caller's transaction, which must hold the zone's lock.
 */
export async function commitChange(
  call: Call,
  before: ZoneRow,
  diff: SetDiff[],
  options: CommitOptions,
): Promise<{ result: ChangeResult; zone: ZoneRow }> {
  const { db, caller, requestId } = call;
  const { message = '', dryRun, idempotency } = options;
  const summary = summarize(diff);
  if (dryRun || diff.length === 0)
    return { result: { number: null, version: null, createdAt: null, summary, diff }, zone: before };

  const number = before.lastChange + 1;
  const change = onlyRow(
    await db
      .insert(changes)
      .values({ zoneId: before.id, number, author: actorOf(caller), message, summary, requestId, ...idempotency })
      .returning(),
  );
  for (const batch of chunk(diff, BATCH)) await writeBatch(db, before.id, change.id, batch);
  // The planner would go on taking these tables for small: the embedded database never analyzes by itself.
  if (diff.length >= BATCH / 2)
    await db.execute(sql`analyze (skip_locked) ${recordSets} (zone_id, type), ${changedSets} (change_id)`);

  const isAdoption = number === 1 && before.isAdopted;
  const serial = isAdoption ? before.serial : nextSerial(before.serial);
  await writeSerial(db, before.id, serial);
  const totals = {
    lastChange: number,
    revision: change.id,
    serial,
    recordCount: before.recordCount + recordsAdded(diff),
    updatedAt: change.createdAt,
  };
  await db.update(zones).set(totals).where(eq(zones.id, before.id));

  if (number === 1) await queueWork(call, before.name, isAdoption ? 'adopt' : 'whole');
  else await queueWork(call, before.name, 'change', change.id);
  if (number > 1) {
    const sample = sampleOf(diff, ACTIVITY_SAMPLE);
    const side = (key: 'before' | 'after'): object =>
      Object.fromEntries(sample.flatMap((entry) => (entry[key] ? [[`${entry.name} ${entry.type}`, entry[key]]] : [])));
    await recordActivity(call, before.organizationId, {
      action: 'zone.changed',
      zoneId: before.id,
      name: before.name,
      before: side('before'),
      after: { change: number, ...summary, ...side('after') },
    });
  }
  return {
    result: { number, version: change.id, createdAt: change.createdAt.toISOString(), summary, diff },
    zone: { ...before, ...totals },
  };
}
