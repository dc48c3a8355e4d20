import { bigint, index, integer, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type { JobKind } from '../../contract/jobs';
import { createdAt, keyText, moment } from '../columns';

/** Work that is waiting, running or failing. A job is deleted when it is done. */
export const jobs = pgTable(
  'jobs',
  {
    id: bigint('id', { mode: 'number' }).primaryKey().generatedByDefaultAsIdentity(),
    kind: keyText('kind').$type<JobKind>().notNull(),
    /** What the job is about, such as a zone's name. Jobs with the same kind and key run together. */
    key: keyText('key').notNull(),
    details: jsonb('details').$type<object>().notNull().default({}),
    requestId: text('request_id'),
    attempts: integer('attempts').notNull().default(0),
    runAt: moment('run_at').notNull().defaultNow(),
    /** Set once a run has lasted for a second, so that a quick job costs no extra write. */
    startedAt: moment('started_at'),
    error: text('error'),
    createdAt: createdAt(),
  },
  (table) => [index('jobs_key').on(table.kind, table.key, table.id)],
);

export type Job = typeof jobs.$inferSelect;
