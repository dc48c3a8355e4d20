import { sql } from 'drizzle-orm';
import { bigint, index, integer, jsonb, pgTable, primaryKey, text, unique, uuid } from 'drizzle-orm/pg-core';
import type { Actor } from '../../contract/activity';
import type { Summary } from '../../contract/changes';
import type { SetContent } from '../../contract/dns/record-sets';
import type { RecordType } from '../../contract/dns/record-type-names';
import type { UseDiff } from '../../contract/template-uses';
import { createdAt, keyText } from '../columns';
import { zones } from './zones';

export const recordSets = pgTable(
  'record_sets',
  {
    zoneId: uuid('zone_id')
      .notNull()
      .references(() => zones.id, { onDelete: 'cascade' }),
    sortKey: keyText('sort_key').notNull(),
    type: keyText('type').$type<RecordType>().notNull(),
    name: text('name').notNull(),
    ttl: integer('ttl').notNull(),
    values: jsonb('values').$type<string[]>().notNull(),
    comment: text('comment').notNull(),
    /** The text that `search` matches against: the name, values and comment as they are displayed, in lower case. */
    searchText: text('search_text').notNull(),
    /** See "The counters of a zone" in docs/architecture.md. */
    version: bigint('version', { mode: 'number' }).notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.zoneId, table.sortKey, table.type] }),
    index('record_sets_nameservers')
      .on(table.zoneId)
      .where(sql`type = 'NS'`),
  ],
);

/**
 * Why a change was made.
 * - `edit`: someone asked for it.
 * - `creation`: it gives a new zone its first records.
 * - `move`: its records move between a zone and a subzone.
 * - `delegation`, `ptr`: a rule derived it from changes to other zones.
 */
export type Cause = 'edit' | 'creation' | 'move' | 'delegation' | 'ptr';

export const changes = pgTable(
  'changes',
  {
    id: bigint('id', { mode: 'number' }).primaryKey().generatedByDefaultAsIdentity(),
    zoneId: uuid('zone_id')
      .notNull()
      .references(() => zones.id, { onDelete: 'cascade' }),
    /** The zone's, repeated here so that the overview finds an organization's changes without reading its zones. */
    organizationId: uuid('organization_id').notNull(),
    number: integer('number').notNull(),
    author: jsonb('author').$type<Actor>().notNull(),
    message: text('message').notNull(),
    cause: text('cause').$type<Cause>().notNull().default('edit'),
    summary: jsonb('summary').$type<Summary>().notNull(),
    requestId: text('request_id').notNull(),
    changeRequestId: uuid('change_request_id'),
    templateUses: jsonb('template_uses').$type<UseDiff[]>(),
    /** The author's ID and their `Idempotency-Key`, with a digest of the request that they sent with that key. */
    idempotencyKey: text('idempotency_key'),
    requestDigest: text('request_digest'),
    createdAt: createdAt(),
  },
  (table) => [
    unique('changes_number').on(table.zoneId, table.number),
    index('changes_recent')
      .on(table.organizationId, table.createdAt)
      .where(sql`number > 1`),
    index('changes_change_request')
      .on(table.changeRequestId)
      .where(sql`change_request_id is not null`),
    unique('changes_idempotency').on(table.zoneId, table.idempotencyKey),
  ],
);

export const changedSets = pgTable(
  'changed_sets',
  {
    changeId: bigint('change_id', { mode: 'number' })
      .notNull()
      .references(() => changes.id, { onDelete: 'cascade' }),
    sortKey: keyText('sort_key').notNull(),
    type: keyText('type').$type<RecordType>().notNull(),
    name: text('name').notNull(),
    before: jsonb('before').$type<SetContent>(),
    after: jsonb('after').$type<SetContent>(),
  },
  (table) => [primaryKey({ columns: [table.changeId, table.sortKey, table.type] })],
);
