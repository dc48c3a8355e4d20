import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { Client } from 'pg';
import { inject } from 'vitest';
import type { Database } from '../db/database';
import { embeddedDatabase, startPglite } from '../db/embedded';
import { openPostgres } from '../db/postgres';
import { createLogger } from '../modules/logger';

async function onServer(url: string, statement: string): Promise<void> {
  const client = new Client(url);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** An empty database: embedded, or on the PostgreSQL that TEST_DATABASE_URL names. */
export async function createTestDatabase(): Promise<Database> {
  const server = process.env.TEST_DATABASE_URL;
  if (!server)
    return embeddedDatabase(await startPglite({ loadDataDir: new Blob([await readFile(inject('databaseTemplate'))]) }));

  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await onServer(server, `create database ${name}`);
  const database = await openPostgres(new URL(`/${name}`, server).href, createLogger('silent'));
  return {
    ...database,
    close: () => database.close().then(() => onServer(server, `drop database ${name} with (force)`)),
  };
}
