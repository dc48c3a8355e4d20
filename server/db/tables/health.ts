import { sql } from 'drizzle-orm';
import { boolean, index, integer, jsonb, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import type { RecordType } from '../../contract/dns/record-type-names';
import type { Finding } from '../../contract/findings';
import { keyText } from '../columns';
import { zones } from './zones';

/* The results of examining zones. They can be derived from the records again, so a backup leaves out the first four tables. */

export const healthStates = pgTable('health_states', {
  zoneId: uuid('zone_id')
    .primaryKey()
    .references(() => zones.id, { onDelete: 'cascade' }),
  /** The number of the zone's last change that the findings take into account. */
  lastChange: integer('last_change').notNull(),
  /** The version of the rules, and the subzones' names. If this changes, the whole zone is examined again. */
  basis: text('basis').notNull(),
  /** What the findings about delegations to subzones were derived from. */
  delegations: text('delegations').notNull(),
});

// oxlint-disable-next-line typescript/explicit-function-return-type -- as in db/columns.ts
const ofSet = () => ({
  zoneId: uuid('zone_id')
    .notNull()
    .references(() => healthStates.zoneId, { onDelete: 'cascade' }),
  name: keyText('name').notNull(),
});

export const healthFindings = pgTable(
  'health_findings',
  {
    ...ofSet(),
    /** Sorts errors first, then by name and type. */
    position: keyText('position').notNull(),
    finding: jsonb('finding').$type<Finding>().notNull(),
    isAboutDelegation: boolean('is_about_delegation').notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.zoneId, table.position] }),
    index('health_findings_name').on(table.zoneId, table.name),
  ],
);

/** The findings at `name` depend on the records at or below the name whose sort key is `target`. */
export const healthDependencies = pgTable(
  'health_dependencies',
  { ...ofSet(), target: keyText('target').notNull() },
  (table) => [
    primaryKey({ columns: [table.zoneId, table.name, table.target] }),
    index('health_dependencies_target').on(table.zoneId, table.target),
  ],
);

/** The targets that a zone's own records do not answer for, and what is wrong with each in the zone that does. */
export const outsideTargets = pgTable(
  'outside_targets',
  {
    ...ofSet(),
    type: keyText('type').$type<RecordType>().notNull(),
    /** Absolute. */
    target: keyText('target').notNull(),
    /** The target's sort key, so that all targets in a zone are one range. */
    targetKey: keyText('target_key').notNull(),
    isChecked: boolean('is_checked').notNull().default(false),
    position: keyText('position'),
    finding: jsonb('finding').$type<Finding>(),
  },
  (table) => [
    primaryKey({ columns: [table.zoneId, table.name, table.type, table.target] }),
    index('outside_targets_target').on(table.targetKey),
    index('outside_targets_unchecked')
      .on(table.zoneId)
      .where(sql`not is_checked`),
    index('outside_targets_findings')
      .on(table.zoneId, table.position)
      .where(sql`position is not null`),
  ],
);

/** Where forward and reverse zones disagree. All the rows about one address are made again together. */
export const ptrFindings = pgTable(
  'ptr_findings',
  {
    reverseZoneId: uuid('reverse_zone_id')
      .notNull()
      .references(() => zones.id, { onDelete: 'cascade' }),
    /** The address's name in the reverse zone. */
    ptrName: text('ptr_name').notNull(),
    /** The zone that shows the finding: the reverse zone itself, or a forward zone. */
    zoneId: uuid('zone_id')
      .notNull()
      .references(() => zones.id, { onDelete: 'cascade' }),
    position: keyText('position').notNull(),
    finding: jsonb('finding').$type<Finding>().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.zoneId, table.position] }),
    index('ptr_findings_reverse_zone').on(table.reverseZoneId, table.ptrName),
  ],
);

/** How many findings a zone has. Every zone has a row. */
export const zoneHealth = pgTable(
  'zone_health',
  {
    zoneId: uuid('zone_id')
      .primaryKey()
      .references(() => zones.id, { onDelete: 'cascade' }),
    /** The number of the last change that the counts take into account, or 0 if they must be made afresh. */
    examinedChange: integer('examined_change').notNull().default(0),
    errorCount: integer('error_count').notNull().default(0),
    warningCount: integer('warning_count').notNull().default(0),
  },
  (table) => [
    index('zone_health_errors')
      .on(table.zoneId)
      .where(sql`error_count > 0`),
  ],
);
