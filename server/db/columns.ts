import { customType, timestamp, uuid } from 'drizzle-orm/pg-core';

/* Drizzle's builder types spell out every modifier, so these are left to inference. */
/* oxlint-disable typescript/explicit-function-return-type */

export const id = () => uuid('id').primaryKey().defaultRandom();

export const moment = (name: string) => timestamp(name, { withTimezone: true, precision: 3 });

export const createdAt = () => moment('created_at').notNull().defaultNow();

/** Text that sorts by bytes, so that paging gives one order whatever the database's locale. */
export const keyText = customType<{ data: string }>({ dataType: () => 'text COLLATE "C"' });
