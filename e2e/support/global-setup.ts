import { rmSync } from 'node:fs';
import { startPglite } from '../../server/db/embedded';
import { scratchFolder } from './tools';

/** A new embedded database takes seconds and a copy does not, so one is made and `Server.create` copies it. */
export default async function makeEmptyDatabase() {
  const dataDir = scratchFolder();
  await (await startPglite(dataDir)).close();
  process.env.EMPTY_DATABASE = dataDir;
  return () => rmSync(dataDir, { recursive: true });
}
