import { sql } from 'drizzle-orm';
import { range } from 'es-toolkit';
import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { rowsOf } from '../../../db/rows';
import { TestZone } from '../../../testing/client';
import { startFakePowerDns } from '../../../testing/fake-powerdns';
import { startTestApi } from '../../../testing/test-api';

/* The embedded database runs one transaction at a time. They overlap on PostgreSQL, with `npm run test:postgres`. */

const powerDns = await startFakePowerDns();
const api = await startTestApi({ powerDns });
const { user, orgPath, zonesPath, createZone } = await api.tenant();

test('saves succeed and no PTR record is hidden while a reverse subzone comes and goes', async () => {
  const parent = await createZone('10.1.0.0/16');
  const subzone = new TestZone(user, `7.${parent.name}`);
  const [first, second] = [await createZone(), await createZone()];
  const forward = [first, second, await createZone(`dev.${first.name}`)];
  for (const zone of forward) await user.ok('PATCH', zone.path, { autoPtr: true });

  const expected: string[] = [];
  /** Each name gets one address inside the reverse subzone, and one outside it. */
  function newEdits({ name }: TestZone) {
    const host = expected.length / 2 + 1;
    expected.push(`${host}.7 PTR h${host}.${name}.`, `${host}.8 PTR h${host}.${name}.`);
    return [{ name: `h${host}`, type: 'A', add: [`10.1.7.${host}`, `10.1.8.${host}`] }];
  }
  const save = (zone: TestZone) => user.ok('POST', `${zone.path}/changes`, { edits: newEdits(zone) });
  const saveTogether = (zones: TestZone[]) =>
    user.ok('POST', `${orgPath}/change-requests`, {
      message: 'Please',
      zones: zones.map((zone) => ({ name: zone.name, edits: newEdits(zone) })),
    });
  async function whileSaving(work: () => Promise<unknown>, round: number) {
    const saves = [...forward.map((zone) => () => save(zone)), () => saveTogether(forward.toReversed())];
    await Promise.all(saves.toSpliced(round % saves.length, 0, work).map((start) => start()));
  }

  for (const round of range(10)) {
    await whileSaving(() => user.ok('POST', zonesPath, { name: subzone.name }), round);
    expect((await parent.lines()).filter((line) => line.includes('.7 PTR'))).toEqual([]);
    expect(await subzone.lines()).toHaveLength(expected.length / 2);
    await whileSaving(() => user.ok('DELETE', `${subzone.path}?moveRecords=true`), round);
    expect((await parent.lines()).toSorted()).toEqual(expected.toSorted());
  }

  await expect
    .poll(() => [powerDns.served(parent.name)?.length, powerDns.served(subzone.name)], { timeout: 20_000 })
    .toEqual([expected.length, undefined]);
  // PostgreSQL's counter may lag behind, but a job that loses a deadlock logs it at once.
  const counted = sql`select deadlocks::int from pg_stat_database where datname = current_database()`;
  expect(await rowsOf(api.services.database.db, counted, z.unknown())).toEqual([{ deadlocks: 0 }]);
  expect(api.logs.filter((line) => line.err || /deadlock/.test(JSON.stringify(line)))).toEqual([]);
}, 120_000);
