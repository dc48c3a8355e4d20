import { createWriteStream, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { gunzipSync, gzipSync } from 'node:zlib';
import { sql } from 'drizzle-orm';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import * as z from 'zod/mini';
import type { Db } from '../../../db/database';
import { rowsOf } from '../../../db/rows';
import { assertKnownSchema, JOURNAL } from '../../../db/schema-history';
import { healthFindings } from '../../../db/tables/health';
import { addMember, Client, cookieOf, PASSWORD, withToken } from '../../../testing/client';
import { finishExaminations } from '../../../testing/jobs';
import { apiOn, startTestApi } from '../../../testing/test-api';
import { createTestDatabase } from '../../../testing/test-database';
import { TRANSIENT_TABLES, writeBackup } from './backup';
import { batchLine, FORMAT, pack, verifyBackup } from './format';
import { restoreBackup } from './restore';

const folder = mkdtempSync(join(tmpdir(), 'portal-test-'));
afterAll(() => rmSync(folder, { recursive: true }));
const [path, other] = [join(folder, 'backup'), join(folder, 'other')];

const api = await startTestApi();
const { db } = api.services.database;
const tenant = await api.tenant();
const { user, org, orgPath } = tenant;
const zone = await tenant.createZone();
await zone.import('$GENERATE 1-1500 h$ A 192.0.2.1');
await user.ok('PATCH', zone.path, { description: 'a\u2028b "c" \\ \u2029 😀' });
await addMember(tenant, 'viewer');
const { id } = await user.ok('POST', `${orgPath}/service-accounts`, { name: 'script' });
const { token } = await user.ok('POST', `${orgPath}/service-accounts/${id}/tokens`, { name: 'token' });
await user.ok('POST', `${orgPath}/policies`, {
  role: 'editor',
  subjects: [{ kind: 'serviceAccount', id }],
  scope: { kind: 'organization', name: org },
});
await (await tenant.createZone()).put('www', 'CNAME', 'missing');
await finishExaminations(api);
await writeBackup(db, undefined, createWriteStream(path));

const restore = async (into: Db, file: string) => restoreBackup(into, file, await verifyBackup(file));

async function emptyDatabase() {
  const database = await createTestDatabase();
  onTestFinished(() => database.close());
  return database;
}

async function contentOf(from: Db) {
  const content: Record<string, unknown> = {};
  const tables = await rowsOf(
    from,
    sql`select tablename as name from pg_tables where schemaname = 'public'`,
    z.object({ name: z.string() }),
  );
  for (const { name } of tables.filter((table) => !TRANSIENT_TABLES.has(table.name)))
    content[name] = await rowsOf(
      from,
      sql`select (to_jsonb(t) - 'comparison_tried_at' - 'examined_change' - 'is_restored')::text from ${sql.identifier(name)} t
        where to_jsonb(t)->>'kind' is distinct from 'examine-zone' order by 1`,
      z.unknown(),
    );
  return content;
}

const write = (header: object, tables: Record<string, object[]>) =>
  pipeline(
    pack(
      Readable.from([
        JSON.stringify({ ...FORMAT, createdAt: '', migrations: 1, ...header }),
        ...Object.entries(tables).map(([table, rows]) => batchLine({ table, rows: JSON.stringify(rows) })),
      ]),
    ),
    createWriteStream(other),
  );

test('a restored database has every row and accepts new changes', async () => {
  const database = await emptyDatabase();
  await restore(database.db, path);
  expect(await contentOf(database.db)).toEqual(await contentOf(db));

  const restored = await apiOn(database);
  const cookie = cookieOf(
    await restored.anonymous.send('POST', '/api/auth/sign-in/email', { email: user.email, password: PASSWORD }),
  );
  expect(await zone.as(withToken(restored.fetch, token)).put('h1', 'A', '192.0.2.2')).toMatchObject({ number: 3 });
  expect(await new Client(restored.fetch, { cookie }).ok('POST', `${zone.path}/restore`, { number: 1 })).toMatchObject({
    summary: { removed: 1500 },
  });
});

test('the findings, which are not in a backup, are made again in the background', async () => {
  const database = await emptyDatabase();
  await restore(database.db, path);
  await finishExaminations(await apiOn(database));
  expect(await database.db.select().from(healthFindings)).toMatchObject([{ finding: { rule: 'dangling-target' } }]);
});

test('the backup contains no sessions', () => {
  expect(gunzipSync(readFileSync(path)).toString()).not.toMatch(/"table":"sessions"/);
});

test('a database that is not empty is refused, and left as it is', async () => {
  const before = await contentOf(db);
  await expect(restore(db, path)).rejects.toThrow(/not empty/);
  expect(await contentOf(db)).toEqual(before);
});

const edited = (edit: (text: string) => string) => (file: Buffer) => gzipSync(edit(gunzipSync(file).toString()));
test.each<[string, (file: Buffer) => Buffer, RegExp]>([
  ['that is truncated', (file) => file.subarray(0, -9), /damaged/],
  ['with a flipped byte', (file) => Buffer.from(file.map((byte, index) => (index === 2000 ? ~byte : byte))), /damaged/],
  ['with an edited value', edited((text) => text.replace('192.0.2.1', '192.0.2.9')), /checksum/],
  ['without its last line', edited((text) => text.slice(0, text.indexOf('{"sha256"'))), /is truncated/],
  ['with its content repeated', edited((text) => text + text), /checksum/],
  ['of a later format', edited((text) => text.replace('"version":1', '"version":2')), /later version/],
  ['that is empty', () => Buffer.alloc(0), /damaged/],
  ['that is a zone file', () => Buffer.from('www A 192.0.2.1'), /not a Cloud Portal backup/],
])('a file %s is refused', async (_, damage, reason) => {
  writeFileSync(other, damage(readFileSync(path)));
  await expect(verifyBackup(other)).rejects.toThrow(reason);
});

test('a backup from an earlier schema is migrated, and one that fails or is too new changes nothing', async () => {
  const { db: target } = await emptyDatabase();
  const before = await contentOf(target);
  const moment = '2026-01-01T00:00:00+00:00';
  const person = {
    id: 'a',
    name: 'A',
    email: 'a@example.com',
    email_verified: false,
    operator: true,
    created_at: moment,
    updated_at: moment,
  };

  await write({ migrations: 999 }, {});
  await expect(restore(target, other)).rejects.toThrow(/later version/);
  await write({}, { users: [person, person] });
  await expect(restore(target, other)).rejects.toThrow(/insert into "users"/);
  expect(await contentOf(target)).toEqual(before);

  await write({}, { instance: [{ id: crypto.randomUUID() }], users: [person] });
  await restore(target, other);
  expect(await rowsOf(target, sql`select email, two_factor_enabled from users`, z.unknown())).toEqual([
    { email: person.email, two_factor_enabled: false },
  ]);

  await assertKnownSchema(target);
  await target.execute(sql`insert into ${JOURNAL} (hash) values ('of a later version')`);
  await expect(assertKnownSchema(target)).rejects.toThrow(/later version/);
});
