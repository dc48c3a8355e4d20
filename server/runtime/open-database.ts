import { join } from 'node:path';
import type { Database } from '../db/database';
import type { Logger } from '../modules/logger';
import type { Settings } from '../modules/settings';

/** Loads only the driver that is used, and applies the migrations. The embedded one needs the data folder's lock. */
export async function openDatabase({ DATABASE_URL, DATA_DIR }: Settings, log: Logger): Promise<Database> {
  if (DATABASE_URL) return (await import('../db/postgres')).openPostgres(DATABASE_URL, log);
  return (await import('../db/embedded')).openEmbedded(join(DATA_DIR, 'database'));
}
