import { once } from 'node:events';
import { createWriteStream, existsSync, renameSync, rmSync } from 'node:fs';
import { PassThrough, type Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import type { Db } from '../db/database';
import { NOT_DELETED, zones } from '../db/tables/zones';
import { verifyBackup } from '../domains/admin/backup/format';
import { restoreBackup } from '../domains/admin/backup/restore';
import { opensStoredKeys } from '../domains/admin/backup/stored-keys';
import { reasonOf, StartError } from '../modules/errors';
import { createLogger } from '../modules/logger';
import type { Settings } from '../modules/settings';
import { type Command, runCommand, sendCommand } from './command-socket';
import { generatedAuthSecret, lockDataFolder, saveRestoredSecret } from './data-folder';
import { embeddedFolder, openDatabase } from './open-database';

/* The CLI commands other than `serve`. Each returns the text to print. */

async function withDatabase<T>(settings: Settings, work: (db: Db) => Promise<T>): Promise<T> {
  const unlock = settings.DATABASE_URL ? undefined : lockDataFolder(settings.DATA_DIR);
  try {
    const database = await openDatabase(settings, createLogger('silent'), { migrates: false });
    return await work(database.db).finally(() => database.close());
  } finally {
    unlock?.();
  }
}

async function dispatch(settings: Settings, command: Command, output: Writable): Promise<void> {
  if (!settings.DATABASE_URL) {
    // Check first, because opening a missing database would create an empty one.
    if (!existsSync(embeddedFolder(settings)))
      throw new StartError(
        `There is no database in ${settings.DATA_DIR}. Set DATA_DIR or DATABASE_URL to the value that the server uses.`,
      );
    if (await sendCommand(settings, command, output)) return;
  }
  await withDatabase(settings, (db) => runCommand(db, settings, command, output));
}

/** Writes to a temporary file and then renames it, so a failure never leaves a partial backup. */
export async function backup(settings: Settings, path: string): Promise<string> {
  if (existsSync(path)) throw new StartError(`${path} already exists. Choose another name, or remove the file.`);
  const tempPath = `${path}.${process.pid}.part`;
  try {
    const file = createWriteStream(tempPath, { mode: 0o600, flush: true });
    await once(file, 'open');
    await dispatch(settings, { command: 'backup' }, file);
    await verifyBackup(tempPath);
    renameSync(tempPath, path);
  } catch (error) {
    if (existsSync(tempPath)) rmSync(tempPath);
    throw error instanceof StartError ? error : new StartError(`${path} was not written: ${reasonOf(error)}`);
  }
  return `Wrote ${path}. It contains password hashes and the zones’ DNSSEC keys, so keep it private.`;
}

export async function restore(settings: Settings, path: string): Promise<string> {
  const header = await verifyBackup(path);
  return withDatabase(settings, async (db) => {
    await restoreBackup(db, path, header).catch((error: unknown) => {
      throw error instanceof StartError ? error : new StartError(`Nothing was restored: ${reasonOf(error)}`);
    });
    const secretPath = header.secret && saveRestoredSecret(settings, header.secret);
    const done = `Restored the backup of ${header.createdAt}. Zones in it: ${await db.$count(zones, NOT_DELETED)}.`;
    if (await opensStoredKeys(db, settings.AUTH_SECRET ?? generatedAuthSecret(settings))) return done;
    const oldSecret = secretPath ? `the value in ${secretPath}` : 'the value that the old server used';
    return `${done}\nTwo-factor codes and saved DNSSEC keys will not work until AUTH_SECRET is set to ${oldSecret}.`;
  });
}

export async function changeAccount(
  settings: Settings,
  command: Exclude<Command, { command: 'backup' }>,
): Promise<string> {
  const output = new PassThrough();
  await dispatch(settings, command, output);
  return text(output);
}
