import { type SQL, sql } from 'drizzle-orm';
import * as z from 'zod/mini';
import { CHANNEL, type Db } from '../../../db/database';
import { rowsOf } from '../../../db/rows';
import { allMigrations, applyMigrations, resetJournal, tablesInOrder } from '../../../db/schema-history';
import { aliasAnswers } from '../../../db/tables/aliases';
import { instance, zonePublishing } from '../../../db/tables/publishing';
import { zones } from '../../../db/tables/zones';
import { StartError } from '../../../modules/errors';
import { examineAfresh } from '../../dns/health/jobs';
import { TRANSIENT_TABLES } from './backup';
import { batchesOf, type Header, TOO_NEW } from './format';

const listOf = (tables: string[]): SQL =>
  sql.join(
    tables.map((table) => sql.identifier(table)),
    sql`, `,
  );

/** A server that was started but never used has stored only its ID, and perhaps jobs and rate limit counters. */
async function assertEmpty(db: Db, tables: string[]): Promise<void> {
  for (const table of tables) {
    if (table === 'instance' || table === 'jobs' || TRANSIENT_TABLES.has(table)) continue;
    if ((await rowsOf(db, sql`select 1 from ${sql.identifier(table)} limit 1`, z.unknown())).length > 0)
      throw new StartError('This database is not empty. Restore into a new DATA_DIR or a new DATABASE_URL.');
  }
}

/** A running server would keep using its old ID and secret. Each one is detected by its LISTEN connection. */
async function assertUnused(db: Db): Promise<void> {
  const servers = sql`select 1 from pg_stat_activity
    where datname = current_database() and pid <> pg_backend_pid() and query = ${`listen ${CHANNEL}`}`;
  if ((await rowsOf(db, servers, z.unknown())).length > 0)
    throw new StartError('A server is using this database. Stop it first.');
}

async function resetSequences(db: Db, tables: string[]): Promise<void> {
  const counters = await rowsOf(
    db,
    sql`select table_name as "table", column_name as "column" from information_schema.columns
        where table_schema = current_schema() and is_identity = 'YES' and table_name in ${tables}`,
    z.object({ table: z.string(), column: z.string() }),
  );
  for (const { table, column } of counters)
    await db.execute(
      sql`select setval(pg_get_serial_sequence(${table}, ${column}), max(${sql.identifier(column)})) from ${sql.identifier(table)}`,
    );
}

/**
 * Creates the schema that the backup was made with, loads the rows, and then applies the later migrations. An old
 * backup is therefore migrated exactly like an upgraded database. It all runs in one transaction, so a failure changes
 * nothing.
 */
export async function restoreBackup(database: Db, path: string, header: Header): Promise<void> {
  const migrations = allMigrations();
  if (header.migrations > migrations.length) throw new StartError(TOO_NEW);

  await database.transaction(async (db) => {
    const present = await tablesInOrder(db);
    await assertEmpty(db, present);
    await assertUnused(db);
    if (present.length > 0) await db.execute(sql`drop table ${listOf(present)}`);
    await resetJournal(db);
    await applyMigrations(db, migrations.slice(0, header.migrations));
    await db.delete(instance);

    const tables = await tablesInOrder(db);
    for await (const { table, rows } of batchesOf(path)) {
      if (!tables.includes(table)) throw new StartError(`${path} is damaged: it has an unknown table, ${table}.`);
      const name = sql.identifier(table);
      await db.execute(
        sql`insert into ${name} select * from jsonb_populate_recordset(null::${name}, ${rows}::text::jsonb)`,
      );
    }
    await resetSequences(db, tables);
    await applyMigrations(db, migrations.slice(header.migrations));

    // PowerDNS may have changes that are newer than the backup. Compare every zone right away, so that they show as
    // drift that the user can accept or overwrite. Examine every zone again too, because its findings are not in the backup.
    await db.update(zonePublishing).set({ comparisonTriedAt: new Date(0) });
    await db.update(instance).set({ isRestored: true });
    // New addresses would raise a zone's serial before it has been compared with those on the secondaries.
    await db.update(aliasAnswers).set({ refreshAt: new Date(Date.now() + 10 * 60_000) });
    await examineAfresh(db, await db.select({ id: zones.id, name: zones.name }).from(zones));
    await db.execute(sql`analyze ${listOf(await tablesInOrder(db))}`);
  });
}
