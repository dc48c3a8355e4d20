import { sql } from 'drizzle-orm';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import * as z from 'zod/mini';
import { type Db, SNAPSHOT } from '../../../db/database';
import { rowsOf } from '../../../db/rows';
import { countApplied, tablesInOrder } from '../../../db/schema-history';
import { StartError } from '../../../modules/errors';
import { hasAccounts } from '../../tenancy/identity/sign-up';
import { batchLine, FORMAT, type Header, pack } from './format';

/**
 * Tables that are not backed up. Sessions, reset links and rate limit counters expire soon, and sessions and reset
 * links would let anyone who reads the backup sign in. Findings are derived from the records.
 */
export const TRANSIENT_TABLES = new Set([
  'sessions',
  'verifications',
  'rate_limits',
  'health_states',
  'health_findings',
  'health_dependencies',
  'outside_targets',
]);

const ROWS_IN_A_BATCH = 1000;

async function* linesOf(db: Db, header: Header): AsyncGenerator<string> {
  yield JSON.stringify(header);
  for (const table of await tablesInOrder(db)) {
    if (TRANSIENT_TABLES.has(table)) continue;
    await db.execute(sql`declare backup cursor for select to_jsonb(t)::text as json from ${sql.identifier(table)} t`);
    for (;;) {
      const rows = await rowsOf(db, sql.raw(`fetch ${ROWS_IN_A_BATCH} from backup`), z.object({ json: z.string() }));
      if (rows.length === 0) break;
      // A line reader may treat U+2028 and U+2029 as line breaks, so escape them.
      const json = `[${rows.map((row) => row.json).join(',')}]`.replace(/[\u2028\u2029]/g, escape);
      yield batchLine({ table, rows: json });
    }
    await db.execute(sql`close backup`);
  }
}

const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16)}`;

/** Writes a consistent snapshot of the database, in its current schema. */
export function writeBackup(database: Db, secret: string | undefined, destination: Writable): Promise<void> {
  return database.transaction(async (db) => {
    const migrations = await countApplied(db);
    if (migrations === 0 || !(await hasAccounts(db)))
      throw new StartError(
        'This database is empty. Set DATA_DIR or DATABASE_URL to the value that the serve command uses.',
      );
    await pipeline(
      pack(linesOf(db, { ...FORMAT, createdAt: new Date().toISOString(), migrations, secret })),
      destination,
    );
  }, SNAPSHOT);
}
