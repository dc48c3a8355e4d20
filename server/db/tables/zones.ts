import { isNull, type Placeholder, type SQL, sql } from 'drizzle-orm';
import { bigint, boolean, index, integer, pgTable, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { createdAt, id, keyText, moment } from '../columns';
import { organizationId } from './organizations';
import { projects } from './projects';

export const zones = pgTable(
  'zones',
  {
    id: id(),
    organizationId: organizationId(),
    projectId: uuid('project_id')
      .notNull()
      .references(() => projects.id, { onDelete: 'cascade' }),
    name: keyText('name').notNull(),
    description: text('description').notNull().default(''),
    requireReview: boolean('require_review').notNull().default(false),
    autoPtr: boolean('auto_ptr').notNull().default(false),
    /* "The counters of a zone" in docs/architecture.md explains the next three columns. */
    lastChange: integer('last_change').notNull().default(0),
    revision: bigint('revision', { mode: 'number' }).notNull().default(0),
    serial: bigint('serial', { mode: 'number' }).notNull().default(0),
    recordCount: integer('record_count').notNull().default(0),
    dnssec: boolean('dnssec').notNull().default(false),

    /** Set while a subzone stays signed only because resolvers may still have its DS record cached. */
    unsignAt: moment('unsign_at'),

    createdAt: createdAt(),
    /** A deleted zone keeps its row for a while, so that it can be restored. */
    deletedAt: moment('deleted_at'),
    updatedAt: moment('updated_at').notNull().defaultNow(),
  },
  (table) => [
    uniqueIndex('zones_name')
      .on(table.name)
      .where(sql`deleted_at is null`),
    index('zones_project').on(table.projectId, table.name),

    index('zones_in_organization').on(table.organizationId, table.name),

    index('zones_unsigning')
      .on(table.unsignAt)
      .where(sql`unsign_at is not null`),
    // Finds the zones below a name.
    index('zones_reversed_name').on(sql`reverse(${table.name})`),
  ],
);

export type ZoneRow = typeof zones.$inferSelect;

/** Part of every query that finds zones by name or lists them. */
export const NOT_DELETED: SQL = isNull(zones.deletedAt);

export const zoneNamed = (name: string | Placeholder): SQL => sql`${zones.name} = ${name} and ${NOT_DELETED}`;

/** A deleted zone's name stays with its organization for a while, because the domain may still be delegated here. */
export const keptNames = pgTable(
  'kept_names',
  { name: keyText('name').primaryKey(), organizationId: organizationId(), expiresAt: moment('expires_at').notNull() },
  (table) => [index('kept_names_reversed').on(sql`reverse(${table.name})`)],
);
