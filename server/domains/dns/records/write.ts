import { type SQL, sql } from 'drizzle-orm';
import { chunk, omit } from 'es-toolkit';
import * as z from 'zod/mini';
import type { SetDiff } from '../../../contract/changes';
import { APEX, sortKey } from '../../../contract/dns/name-order';
import { withSerial } from '../../../contract/dns/record-sets';
import type { Db } from '../../../db/database';
import { asJsonb, isAnyOf, onlyRow, rowsOf } from '../../../db/rows';
import { changedSets, changes, recordSets } from '../../../db/tables/records';
import { zones } from '../../../db/tables/zones';
import { searchTextOf } from './search-text';

/*
 * The only code that writes records, their history or a zone's counters. See "The counters of a zone" in
 * docs/architecture.md. A lint rule lets only `plans/commit.ts` import it, so every write is also published.
 */

/** Building a larger statement would keep other requests waiting. */
export const SETS_IN_A_STATEMENT = 2000;

export interface ChangeRecord extends Omit<typeof changes.$inferInsert, 'id' | 'createdAt'> {
  diff: SetDiff[];
  /** The zone's counters after the change. */
  serial: number;
  recordCount: number;
}

/** Writes record sets and their history. It needs a table `change` with each zone's change. */
function setWrites(records: Pick<ChangeRecord, 'zoneId' | 'serial' | 'diff'>[]): SQL {
  const rows = records.flatMap(({ zoneId: zone_id, serial, diff }) =>
    diff.map(({ name, type, before, after }) => {
      const soa = after && type === 'SOA' ? after.values.map((value) => withSerial(value, serial)) : undefined;
      const search_text = after && searchTextOf({ name, type, values: soa ?? after.values, comment: after.comment });
      return { zone_id, name, type, before, after, soa, search_text, sort_key: sortKey(name) };
    }),
  );
  // Each set to delete is looked up by its key. With a join, the planner takes a zone that is newer than its statistics
  // for empty, and compares each of its rows with each edit.
  return sql`
    edit as (
      select edit.*, change.id as change_id from jsonb_to_recordset(${asJsonb(rows)}) as edit(
        zone_id uuid, sort_key text collate "C", type text collate "C", name text, before jsonb, after jsonb, soa jsonb, search_text text
      ) join change using (zone_id)
    ), history as (
      insert into ${changedSets} (change_id, sort_key, type, name, before, after)
      select change_id, sort_key, type, name, before, after from edit
    ), removed as (
      delete from ${recordSets} where ctid = any(array(
        select (select ctid from ${recordSets} where zone_id = edit.zone_id and sort_key = edit.sort_key and type = edit.type)
        from edit where after is null
      ))
    ), written as (
      insert into ${recordSets} (zone_id, sort_key, type, name, ttl, "values", comment, search_text, version)
      select zone_id, sort_key, type, name, (after->'ttl')::integer, coalesce(soa, after->'values'), after->>'comment', search_text, change_id
      from edit where after is not null
      on conflict (zone_id, sort_key, type) do update set
        ttl = excluded.ttl, "values" = excluded."values", comment = excluded.comment, search_text = excluded.search_text, version = excluded.version
    )`;
}

/**
 * Puts each zone's serial from a table `planned` into its SOA, where it is the first number. The SOA keeps its `version`.
 * Otherwise every change to the zone would conflict with an edit of the SOA's timers.
 */
const serialWrite = (zoneIds: string[]): SQL => sql`
  soa as (
    update ${recordSets} set
      "values" = jsonb_build_array(regexp_replace("values"->>0, ' [0-9]+ ', ' ' || planned.serial || ' ')),
      search_text = regexp_replace(search_text, ' [0-9]+ ', ' ' || planned.serial || ' ')
    from planned where zone_id = planned."zoneId" and ${isAnyOf(recordSets.zoneId, zoneIds, 'uuid')}
      and sort_key = ${sortKey(APEX)} and type = 'SOA'
  )`;

const writtenSchema = z.object({ id: z.number(), zoneId: z.string(), createdAt: z.coerce.date() });
export type WrittenChange = z.infer<typeof writtenSchema>;

/**
 * Writes changes, at most one for each zone. The statements in `alongside` and the query `announcement` run within the
 * same statement, which saves a round trip for each.
 */
export async function writeChanges(
  db: Db,
  records: ChangeRecord[],
  alongside: SQL[],
  announcement: SQL,
): Promise<WrittenChange[]> {
  const idsOf = (some: ChangeRecord[]): string[] => some.map(({ zoneId }) => zoneId);
  const planned = records.map((record) => omit(record, ['diff']));
  const written = await rowsOf(
    db,
    sql`with planned as (
        select * from jsonb_to_recordset(${asJsonb(planned)}) as planned(
          "zoneId" uuid, "organizationId" uuid, number integer, author jsonb, message text, cause text, summary jsonb, "requestId" text,
          "changeRequestId" uuid, "templateUses" jsonb, "idempotencyKey" text, "requestDigest" text, serial bigint, "recordCount" integer)
      ), change as (
        insert into ${changes} (zone_id, organization_id, number, author, message, cause, summary, request_id,
          change_request_id, template_uses, idempotency_key, request_digest)
        select "zoneId", "organizationId", number, author, message, cause, summary, "requestId",
          "changeRequestId", "templateUses", "idempotencyKey", "requestDigest" from planned
        returning id, zone_id, created_at
      ), counters as (
        update ${zones} set serial = planned.serial, record_count = "recordCount", last_change = number, revision = change.id, updated_at = change.created_at
        from planned join change on zone_id = "zoneId" where ${zones.id} = zone_id and ${isAnyOf(zones.id, idsOf(records), 'uuid')}
      ),
      ${setWrites(records.map((record) => ({ ...record, diff: record.diff.slice(0, SETS_IN_A_STATEMENT) })))},
      ${serialWrite(idsOf(records.filter(({ diff }) => !diff.some(({ type }) => type === 'SOA'))))},
      ${sql.join(
        alongside.map((statement, index) => sql`${sql.identifier(`alongside_${index}`)} as (${statement})`),
        sql`, `,
      )},
      announced as materialized (${announcement})
      select id::float, zone_id as "zoneId", to_json(created_at) as "createdAt", (select count(*) from announced) from change`,
    writtenSchema,
  );

  for (const { zoneId, serial, diff } of records.filter((record) => record.diff.length > SETS_IN_A_STATEMENT)) {
    const { id } = onlyRow(written.filter((change) => change.zoneId === zoneId));
    for (const batch of chunk(diff, SETS_IN_A_STATEMENT).slice(1))
      await db.execute(
        sql`with change as (select ${id}::bigint as id, ${zoneId}::uuid as zone_id), ${setWrites([{ zoneId, serial, diff: batch }])} select`,
      );
    // The embedded database never runs ANALYZE by itself, so the planner would still treat these tables as small.
    if (diff.length >= 5000)
      await db.execute(sql`analyze (skip_locked) ${recordSets} (zone_id, type), ${changedSets} (change_id)`);
  }
  return written;
}

export async function writeSerial(db: Db, zoneId: string, serial: number): Promise<void> {
  await db.execute(sql`
    with planned as (select ${zoneId}::uuid as "zoneId", ${serial}::bigint as serial), ${serialWrite([zoneId])}
    update ${zones} set serial = ${serial} where id = ${zoneId}`);
}
