import { PGlite } from '@electric-sql/pglite';
import { drizzle } from 'drizzle-orm/pglite';
import { migrate } from 'drizzle-orm/pglite/migrator';
import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { CHANNEL, type Database, migrationsFolder, type Opening } from './database';
import { createLocalLocks } from './local-locks';
import { assertKnownSchema } from './schema-history';

const VACUUM_INTERVAL = 60 * 60 * 1000;

/** In memory, where no folder is given. */
export const startPglite = (dataDir?: string): Promise<PGlite> => PGlite.create({ dataDir });

export async function embeddedDatabase(client: PGlite, { migrates = true }: Opening = {}): Promise<Database> {
  const db = drizzle(client);
  if (migrates) await migrate(db, { migrationsFolder });
  await assertKnownSchema(db);
  // PGlite has no autovacuum. If this fails, so will the next query, which reports it.
  const vacuum = setInterval(() => void client.exec('vacuum analyze').catch(() => {}), VACUUM_INTERVAL).unref();
  return {
    db,
    exclusively: createLocalLocks(),
    async listen(onNotice) {
      await client.listen(CHANNEL, onNotice);
    },
    async close() {
      clearInterval(vacuum);
      await client.close();
    },
  };
}

export async function openEmbedded(folder: string, opening?: Opening): Promise<Database> {
  if (!existsSync(folder)) {
    // Made aside and moved into place, so that a first start that is cut short leaves no half-made database.
    const draft = `${folder}.new`;
    await rm(draft, { recursive: true, force: true });
    await (await startPglite(draft)).close();
    await rename(draft, folder);
  }
  return embeddedDatabase(await startPglite(folder), opening);
}
