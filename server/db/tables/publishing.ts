import { type Column, sql, type SQL } from 'drizzle-orm';
import { bigint, boolean, index, integer, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import type { RecordType } from '../../contract/dns/record-type-names';
import { id, keyText, moment } from '../columns';
import { zones } from './zones';

/** Has exactly one row. Its ID marks the zones on PowerDNS that belong to this database. */
export const instance = pgTable('instance', {
  id: id(),
  /** The secret of the transfer key in base64, if TSIG_KEY is not set. */
  transferSecret: text('transfer_secret'),
  /** From a restore until the catalog is published. The secondaries may have zones that the backup did not. */
  isRestored: boolean('is_restored').notNull().default(false),
});

/** The PowerDNS that the settings name. */
const DEFAULT_BACKEND = 'default';

/** How far a zone is published to one backend. Every zone has a row for the default backend. */
export const zonePublishing = pgTable(
  'zone_publishing',
  {
    zoneId: uuid('zone_id')
      .notNull()
      .references(() => zones.id, { onDelete: 'cascade' }),
    backend: text('backend').notNull().default(DEFAULT_BACKEND),
    /**
     * Whether the zone of this name on PowerDNS is this zone. The portal never writes to or deletes a zone that is
     * `absent` here, even if it has the portal's mark, because after a restore it may belong to another tenant.
     */
    presence: text('presence').$type<'absent' | 'creating' | 'present'>().notNull().default('absent'),
    /** The addresses of the nameservers that have not yet answered with the zone's current serial. */
    lagging: text('lagging').array().notNull().default([]),
    laggingSince: moment('lagging_since'),
    /** A secondary whose copy of the zone is newer than the primary's. Nothing is published until the operator decides. */
    newerCopyAt: text('newer_copy_at'),
    /** How many rows the zone has in `refused_sets`. */
    refusedCount: integer('refused_count').notNull().default(0),
    /** How many record sets differed from PowerDNS at `comparedAt`. */
    driftCount: integer('drift_count').notNull().default(0),
    comparedAt: moment('compared_at'),
    comparisonTriedAt: moment('comparison_tried_at').notNull().defaultNow(),
  },
  (table) => [
    primaryKey({ columns: [table.zoneId, table.backend] }),
    index('zone_publishing_comparison').on(table.comparisonTriedAt),
    index('zone_publishing_troubled')
      .on(table.zoneId)
      .where(sql`refused_count > 0 or drift_count > 0`),
    index('zone_publishing_lagging')
      .on(table.laggingSince)
      .where(sql`lagging_since is not null`),
  ],
);

export const publishingOf = (zoneId: string | Column): SQL =>
  sql`${zonePublishing.zoneId} = ${zoneId} and ${zonePublishing.backend} = ${DEFAULT_BACKEND}`;

/** Record sets whose current state PowerDNS has refused. The rest of their zone is published without them. */
export const refusedSets = pgTable(
  'refused_sets',
  {
    zoneId: uuid('zone_id')
      .notNull()
      .references(() => zones.id, { onDelete: 'cascade' }),
    name: text('name').notNull(),
    type: keyText('type').$type<RecordType>().notNull(),
    reason: text('reason').notNull(),
  },
  (table) => [primaryKey({ columns: [table.zoneId, table.name, table.type] })],
);

/** The last serial that PowerDNS served for a deleted zone. A later zone of that name must start above it. */
export const retiredSerials = pgTable('retired_serials', {
  zoneName: keyText('zone_name').primaryKey(),
  serial: bigint('serial', { mode: 'number' }).notNull(),
});

/** What the portal must remember about members of the catalog in order to write it again. Most members need no row. */
export const catalogMembers = pgTable('catalog_members', {
  zoneName: keyText('zone_name').primaryKey(),
  /** The member's label in the catalog. A secondary drops and transfers a zone again if that changes. */
  label: text('label').notNull(),
  /** A secondary that has this zone although the primary does not. It stays a member until the operator decides. */
  keptAt: text('kept_at'),
});
