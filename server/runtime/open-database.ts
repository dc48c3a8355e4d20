import { join } from 'node:path';
import type { Database, Opening } from '../db/database';
import type { Logger } from '../modules/logger';
import type { Settings } from '../modules/settings';

export const embeddedFolder = ({ DATA_DIR }: Settings): string => join(DATA_DIR, 'database');

/** Loads only the driver that is used. The embedded one needs the data folder's lock. */
export async function openDatabase(settings: Settings, log: Logger, opening?: Opening): Promise<Database> {
  const { DATABASE_URL } = settings;
  if (DATABASE_URL) return (await import('../db/postgres')).openPostgres(DATABASE_URL, log, opening);
  return (await import('../db/embedded')).openEmbedded(embeddedFolder(settings), opening);
}
