import { hashPassword } from 'better-auth/crypto';
import { isNotNull } from 'drizzle-orm';
import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Database } from '../db/database';
import { accounts } from '../db/tables/identity';
import { batchLine, FORMAT, pack, verifyBackup } from '../domains/admin/backup/format';
import { restoreBackup } from '../domains/admin/backup/restore';
import { Client, cookieOf, PASSWORD } from './client';
import type { TestApi } from './test-api';
import { createTestDatabase } from './test-database';

/** The rows that an earlier version wrote, and how many migrations it had. */
interface Release {
  migrations: number;
  tables: Record<string, object[]>;
}

/** Restores the rows as a backup, which runs the same migrations as a start. */
export async function upgradedDatabase({ migrations, tables }: Release): Promise<Database> {
  const folder = await mkdtemp(join(tmpdir(), 'portal-test-'));
  const path = join(folder, 'backup');
  const lines = [
    JSON.stringify({ ...FORMAT, createdAt: '', migrations }),
    ...Object.entries(tables).map(([table, rows]) => batchLine({ table, rows: JSON.stringify(rows) })),
  ];
  try {
    await pipeline(pack(Readable.from(lines)), createWriteStream(path));
    const database = await createTestDatabase();
    await restoreBackup(database.db, path, await verifyBackup(path));
    return database;
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** Signs in a release's operator. Tests hash passwords cheaply, so the stored hash is replaced with a cheap one. */
export async function signInOperator({ services, anonymous, fetch }: TestApi): Promise<Client> {
  await services.database.db
    .update(accounts)
    .set({ password: await hashPassword(PASSWORD) })
    .where(isNotNull(accounts.password));
  const credentials = { email: 'operator@example.com', password: PASSWORD };
  return new Client(fetch, { cookie: cookieOf(await anonymous.send('POST', '/api/auth/sign-in/email', credentials)) });
}
