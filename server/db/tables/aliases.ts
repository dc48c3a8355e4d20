import { index, jsonb, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { moment } from '../columns';
import { zones } from './zones';

export type Addresses = Record<'A' | 'AAAA', string[]>;

/** The last good answer for the target of each ALIAS record. These addresses are what is published. It has none until
 * the first lookup succeeds. */
export const aliasAnswers = pgTable(
  'alias_answers',
  {
    zoneId: uuid('zone_id')
      .notNull()
      .references(() => zones.id, { onDelete: 'cascade' }),
    name: text('name').notNull(),
    target: text('target').notNull(),
    addresses: jsonb('addresses').$type<Addresses>().notNull(),
    answeredAt: moment('answered_at').notNull(),
    refreshAt: moment('refresh_at').notNull(),
    /** Why the last lookup failed, if it did. */
    error: text('error'),
  },
  (table) => [primaryKey({ columns: [table.zoneId, table.name] }), index('alias_answers_refresh').on(table.refreshAt)],
);

export type AliasAnswer = typeof aliasAnswers.$inferSelect;

export const hasAddresses = ({ addresses }: Pick<AliasAnswer, 'addresses'>): boolean =>
  addresses.A.length + addresses.AAAA.length > 0;
