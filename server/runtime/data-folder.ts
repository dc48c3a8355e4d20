import { tryLock } from 'fs-native-extensions';
import { randomBytes } from 'node:crypto';
import { closeSync, existsSync, linkSync, mkdirSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, reasonOf, StartError } from '../modules/errors';
import type { Settings } from '../modules/settings';

function inFolder<T>(folder: string, work: () => T): T {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return work();
  } catch (error) {
    throw new StartError(`DATA_DIR ${folder} cannot be used: ${reasonOf(error)}`);
  }
}

/** The kernel holds this lock for the process, so a crash never leaves it stuck. Returns what lets go of it. */
export function lockDataFolder(folder: string): () => void {
  const file = inFolder(folder, () => openSync(join(folder, 'lock'), 'a'));
  if (tryLock(file)) return () => closeSync(file);
  closeSync(file);
  throw new StartError(`Another Cloud Portal is using ${folder}. Stop it, or set another DATA_DIR.`);
}

/** A secret that is made on first use and kept. It appears whole or not at all, also when two processes race. */
function keptSecret(folder: string, name: string): string {
  const path = join(folder, name);
  return inFolder(folder, () => {
    if (!existsSync(path)) {
      const draft = `${path}.${process.pid}`;
      writeFileSync(draft, randomBytes(32).toString('hex'), { mode: 0o600, flush: true });
      try {
        linkSync(draft, path);
      } catch (error) {
        if (codeOf(error) !== 'EEXIST') throw error;
      } finally {
        rmSync(draft);
      }
    }
    return readFileSync(path, 'utf8').trim();
  });
}

/** Signs sessions, and encrypts two-factor keys. */
export const authSecret = ({ AUTH_SECRET, DATA_DIR }: Settings): string =>
  AUTH_SECRET ?? keptSecret(DATA_DIR, 'auth-secret');

/** The one that a server has generated here, if one has. */
export const generatedAuthSecret = (settings: Settings): string | undefined =>
  !settings.AUTH_SECRET && existsSync(join(settings.DATA_DIR, 'auth-secret')) ? authSecret(settings) : undefined;

/** Returns the path. A secret that is in use there may be another database's, so that is never written over. */
export function keepRestoredSecret(settings: Settings, secret: string): string {
  const { AUTH_SECRET, DATABASE_URL, DATA_DIR } = settings;
  const isTaken = AUTH_SECRET ?? (DATABASE_URL && (generatedAuthSecret(settings) ?? secret) !== secret);
  const path = join(DATA_DIR, isTaken ? 'auth-secret.restored' : 'auth-secret');
  inFolder(DATA_DIR, () => writeFileSync(path, secret, { mode: 0o600, flush: true }));
  return path;
}
