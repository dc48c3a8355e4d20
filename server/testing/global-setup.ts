import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { embeddedDatabase, startPglite } from '../db/embedded';

declare module 'vitest' {
  interface ProvidedContext {
    databaseTemplate: string;
  }
}

/** A new embedded database takes seconds and a copy does not, so one is made and each test file starts from it. */
export default async function makeTemplate(project: TestProject): Promise<() => Promise<void>> {
  const folder = await mkdtemp(join(tmpdir(), 'portal-test-'));
  const client = await startPglite();
  const database = await embeddedDatabase(client);
  const template = join(folder, 'template.tar');
  await writeFile(template, Buffer.from(await (await client.dumpDataDir('none')).arrayBuffer()));
  await database.close();
  project.provide('databaseTemplate', template);
  return () => rm(folder, { recursive: true });
}
