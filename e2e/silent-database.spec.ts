import { sql } from 'drizzle-orm';
import { range } from 'es-toolkit';
import { CHANNEL } from '../server/db/database';
import { openPostgres } from '../server/db/postgres';
import { createLogger } from '../server/modules/logger';
import { expect, NO_POWERDNS, over, tenantOn, test } from './support/fixtures';
import { startRelay } from './support/relay';

/** With this beat, a connection counts as silent after about a second. */
async function open(url: string) {
  const database = await openPostgres(url, createLogger('silent'), { beatMs: 250 });
  return { ...database, dispose: () => database.close() };
}

test('requests get 503 while PostgreSQL is frozen, and all works again after a failover', async ({
  postgres,
  owned,
  ownServer,
}) => {
  const relay = await owned(startRelay(postgres.url));
  const server = await (await ownServer({ ...NO_POWERDNS, DATABASE_URL: relay.url })).start();
  const { user, createZone } = await tenantOn(server);
  const zone = await createZone();
  const openStream = () => over(server)('/api/events', { headers: user.headers });
  const before = await openStream();

  relay.freeze();
  // The pool has ten connections, so some of these wait for one.
  const replies = await Promise.all(range(15).map((n) => zone.edit({ name: `h${n}`, type: 'TXT', values: ['x'] })));
  expect(replies.map(({ status }) => status)).toEqual(Array(15).fill(503));
  expect((await user.send('GET', zone.path)).status).toBe(503);

  relay.failOver();
  // The end of a stream tells its client to fetch everything again.
  expect(await before.text()).toContain(': open');
  await expect.poll(async () => (await user.send('GET', zone.path)).status).toBe(200);
  await expect(async () => {
    const reader = (await openStream()).body!.pipeThrough(new TextDecoderStream()).getReader();
    await zone.put('after', 'TXT', String(Math.random()));
    for (let text = ''; !text.includes(zone.name);) {
      const { done, value } = await reader.read();
      expect(done).toBe(false);
      text += value;
    }
    await reader.cancel();
  }).toPass();

  relay.freeze();
  expect(await server.stop()).toBe(0);
});

test('a long statement and a long wait for a lock are not taken for silence', async ({ postgres, owned }) => {
  const [first, second] = [await owned(open(postgres.url)), await owned(open(postgres.url))];
  let waiting: Promise<string> | undefined;
  await first.exclusively('lock', async () => {
    waiting = second.exclusively('lock', async () => 'entered');
    await first.db.transaction((db) => db.execute(sql`select pg_sleep(4)`));
  });
  expect(await waiting).toBe('entered');
  expect(await first.db.execute(sql`show tcp_keepalives_idle`)).toMatchObject({
    rows: [{ tcp_keepalives_idle: '10' }],
  });
});

test('the listener and the session of the job locks each notice their own silence', async ({ postgres, owned }) => {
  const relay = await owned(startRelay(postgres.url));
  const database = await owned(open(relay.url));
  const seen: string[] = [];
  const runJob = () => database.ifUnlocked('job', async () => void seen.push('job'));
  await database.listen(
    (payload) => seen.push(payload),
    () => seen.push('gap'),
  );
  await runJob();

  relay.silence('listen ');
  relay.silence('pg_try_advisory_lock');
  await expect(runJob()).rejects.toThrow('does not answer');
  await expect.poll(() => seen).toContain('gap');
  await runJob();
  await database.db.execute(sql`select pg_notify(${CHANNEL}, 'notice')`);
  await expect.poll(() => seen).toEqual(['job', 'gap', 'job', 'notice']);
});
