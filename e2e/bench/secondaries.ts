import { median } from 'es-toolkit';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Nameserver } from '../../server/contract/nameserver';
import { startPglite } from '../../server/db/embedded';
import { queryDns } from '../../server/modules/dns-query';
import type { Tenant } from '../../server/testing/client';
import { reservePort } from '../support/ports';
import { startSecondary } from '../support/secondaries';
import { Server, waitFor } from '../support/server';
import { medianOf, ms, ratioRow, repeat, type Row, timed, withServer } from './measure';
import { ADD_ZONE_ROWS } from './zone-rows';

const RUNS = 15;
const ZONES = 10_000;
const QUIET_SECONDS = 60;
/** Linux counts processor time in hundredths of a second. */
const TICKS_PER_SECOND = 100;

function processorSeconds(pid: number | string | undefined): number {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1]?.split(' ') ?? [];
  return (Number(fields[11]) + Number(fields[12])) / TICKS_PER_SECOND;
}

async function untilAnswered(port: number, name: string, code: number): Promise<void> {
  for (let polls = 0; polls < 12_000; polls++, await sleep(5)) {
    const reply = await queryDns({ host: '127.0.0.1', port }, { name: `${name}.`, code });
    if (reply?.records.some((record) => record.code === code && record.name === `${name}.`)) return;
  }
  throw new Error(`The secondary did not answer for ${name}.`);
}

/** Pauses of uneven length keep the runs from falling in step with the nameservers' timers. */
const pause = (run: number): Promise<void> => sleep(1000 + ((run * 370) % 1000));

function delayRow(what: string, times: number[], limit: number): Row {
  const measured = `${ms(median(times))}, at most ${ms(Math.max(...times))}`;
  return { what, measured, target: `≤ ${ms(limit)}`, holds: median(times) <= limit };
}

async function delays({ createZone }: Tenant, port: number, among: string): Promise<Row[]> {
  const zone = await createZone();
  await untilAnswered(port, zone.name, 6);
  const edits = await repeat(RUNS, async (run) => {
    await pause(run);
    await zone.put(`host-${run}`, 'A', '192.0.2.1');
    return timed(() => untilAnswered(port, `host-${run}.${zone.name}`, 1));
  });
  const zones = await repeat(RUNS, async (run) => {
    await pause(run);
    return timed(async () => untilAnswered(port, (await createZone()).name, 6));
  });
  return [
    delayRow(`From a save to its answer on a secondary, ${among}`, edits, 1000),
    delayRow(`From creating a zone to its answer on a secondary, ${among}`, zones, 5000),
  ];
}

async function whileStopped(server: Server, statements: string): Promise<void> {
  await server.stop();
  const database = await startPglite(`${server.settings.DATA_DIR}/database`);
  await database.exec(`${statements}; analyze`).finally(() => database.close());
  await server.start();
}

/** Copies a zone in the database, which is much quicker than the API. The portal then publishes the copies. */
const ADD_ZONES = `
  insert into zones (organization_id, project_id, name, serial, last_change, record_count)
  select organization_id, project_id, md5(n::text) || '.test', serial, 1, 3
  from (select * from zones limit 1) model, generate_series(1, ${ZONES}) n;
  ${ADD_ZONE_ROWS};
  insert into jobs (kind, key, details) select 'publish', name, '{"reason": "whole"}' from zones where name ~ '^[0-9a-f]{32}';
  insert into record_sets (zone_id, sort_key, type, name, ttl, "values", comment, search_text, version)
  select zones.id, sort_key, type, '@', ttl, "values", '', '', 1
  from zones, (select distinct on (type) * from record_sets where sort_key = '') model
  where zones.name ~ '^[0-9a-f]{32}';
  update zones set serial = (select split_part("values"->>0, ' ', 3)::bigint from record_sets where zone_id = zones.id and type = 'SOA')`;

/** In a portal that has run for a while, the hourly comparisons with PowerDNS are spread over the hour. */
const SPREAD_COMPARISONS = `update zone_publishing set comparison_tried_at = now() - random() * interval '1 hour'`;

async function quietShare(server: Server, { user }: Tenant): Promise<Row> {
  async function isQuiet(): Promise<boolean> {
    const { backlog, servers }: Nameserver = await user.ok('GET', '/api/operator/nameserver');
    return backlog.jobs === 0 && servers.every(({ state }) => state === 'current');
  }
  await waitFor('every zone to be on the secondary', () => sleep(6000).then(isQuiet), 1800);
  await whileStopped(server, SPREAD_COMPARISONS);
  await sleep(15_000);
  const pids = [server.child?.pid, readFileSync(`${server.settings.DATA_DIR}/powerdns/pid`, 'utf8')];
  const before = pids.map(processorSeconds);
  await sleep(QUIET_SECONDS * 1000);
  const [portal = 0, powerDns = 0] = pids.map(
    (pid, index) => (100 * (processorSeconds(pid) - (before[index] ?? 0))) / QUIET_SECONDS,
  );
  return {
    what: 'Watching 10,000 quiet zones, with the embedded database',
    measured: `${portal.toFixed(1)}% of a core, and ${powerDns.toFixed(1)}% in PowerDNS`,
    target: '< 5%',
    holds: portal + powerDns < 5,
  };
}

export async function benchSecondaries(): Promise<Row[]> {
  const port = await reservePort();
  return withServer({ SECONDARIES: `127.0.0.1:${port}` }, async (server, tenant) => {
    const knot = await startSecondary(tenant.user, 'knot', port);
    try {
      const few = await delays(tenant, port, 'among 10 zones');
      const creating = (): Promise<number> =>
        medianOf(RUNS, () => sleep(300).then(() => timed(() => tenant.createZone())));
      const createAmongFew = await creating();
      await whileStopped(server, ADD_ZONES);
      const quiet = await quietShare(server, tenant);
      const many = await delays(tenant, port, 'among 10,000');
      return [
        ...few,
        ...many,
        quiet,
        ratioRow('Creating a zone among 10,000', await creating(), [createAmongFew, 'the time among a few'], 2),
      ];
    } finally {
      await knot.dispose();
    }
  });
}
