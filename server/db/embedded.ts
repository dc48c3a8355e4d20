import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { PGlite } from '@electric-sql/pglite';
import { drizzle } from 'drizzle-orm/pglite';
import { migrate } from 'drizzle-orm/pglite/migrator';
import { CHANNEL, type Database, migrationsFolder, type OpenOptions } from './database';
import { createLocalLocks } from './local-locks';
import { assertKnownSchema } from './schema-history';

const VACUUM_INTERVAL = 60 * 60 * 1000;

/** The database is in memory if no folder is given. */
export const startPglite = (dataDir?: string): Promise<PGlite> => PGlite.create({ dataDir });

export async function embeddedDatabase(client: PGlite, { migrates = true }: OpenOptions = {}): Promise<Database> {
  const db = drizzle(client);
  if (migrates) await migrate(db, { migrationsFolder });
  await assertKnownSchema(db);
  // PGlite has no autovacuum. An error here is ignored, because the next query will fail too and report it.
  const vacuum = setInterval(() => void client.exec('vacuum analyze').catch(() => {}), VACUUM_INTERVAL).unref();
  return {
    db,
    ...createLocalLocks(),
    async listen(onNotification) {
      await client.listen(CHANNEL, onNotification);
    },
    async close() {
      clearInterval(vacuum);
      await client.close();
    },
  };
}

export async function openEmbedded(folder: string, options?: OpenOptions): Promise<Database> {
  if (!existsSync(folder)) {
    // Create the database in a temporary folder and then rename it, so that an interrupted first start does not leave
    // an incomplete database.
    const tempFolder = `${folder}.new`;
    await rm(tempFolder, { recursive: true, force: true });
    await (await startPglite(tempFolder)).close();
    await rename(tempFolder, folder);
  }
  return embeddedDatabase(await startPglite(folder), options);
}
