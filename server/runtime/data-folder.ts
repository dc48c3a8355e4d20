import { tryLock } from 'fs-native-extensions';
import { randomBytes } from 'node:crypto';
import { closeSync, existsSync, linkSync, mkdirSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, reasonOf, StartError } from '../modules/errors';
import type { AuthSecret } from '../modules/secrets';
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
export function keptSecret(folder: string, name: string): string {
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

const AUTH_SECRET = 'auth-secret';

export const authSecret = (settings: Settings): AuthSecret => ({
  value: settings.AUTH_SECRET ?? keptSecret(settings.DATA_DIR, AUTH_SECRET),
  isGenerated: !settings.AUTH_SECRET,
});

export function replaceAuthSecret({ DATA_DIR }: Settings, secret: string): void {
  inFolder(DATA_DIR, () => writeFileSync(join(DATA_DIR, AUTH_SECRET), secret, { mode: 0o600, flush: true }));
}
