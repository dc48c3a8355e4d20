import { eq, sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { asPortal } from '../../../context';
import { rowsOf } from '../../../db/rows';
import { zones } from '../../../db/tables/zones';
import { selectHostedZones } from '../../../db/zone-queries';
import { startTestApi } from '../../../testing/test-api';
import { commit } from '../plans/commit';

const api = await startTestApi();

test('a write does not read the whole zone, even if the planner takes that zone for empty', async () => {
  const { createZone } = await api.tenant();
  const file = (count) => Array.from({ length: count }, (_, index) => `host-${index} 300 A 192.0.2.1\n`).join('');
  // The first import collects statistics, and the second is too small to collect them again.
  await (await createZone()).import(file(20_000));
  const { name } = await createZone();
  await api.services.stop();
  const after = { ttl: 300, values: ['192.0.2.1'], comment: '' };
  const diff = Array.from({ length: 4900 }, (_, index) => ({ name: `host-${index}`, type: 'A', before: null, after }));

  const read = await api.services.database.db.transaction(async (db) => {
    const rowsRead = async () => {
      const query = sql`select (seq_tup_read + idx_tup_fetch)::int as count from pg_stat_xact_user_tables where relname = 'record_sets'`;
      return (await rowsOf(db, query, z.object({ count: z.number() })))[0].count;
    };
    const [zone] = await selectHostedZones(db).where(eq(zones.name, name));
    const before = await rowsRead();
    const changes = [{ zone, diff, cause: 'edit', message: '' }];
    await commit(asPortal(db, 'test'), { changes, steps: [] });
    return (await rowsRead()) - before;
  });
  expect(read).toBeLessThan(100);
});
