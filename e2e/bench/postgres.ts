import { setTimeout as sleep } from 'node:timers/promises';
import { median, range } from 'es-toolkit';
import { Client } from 'pg';
import { addMember, type Tenant, type TestZone } from '../../server/testing/client';
import { NO_POWERDNS } from '../support/fixtures';
import { startPostgres } from '../support/postgres';
import type { Server, Settings } from '../support/server';
import {
  medianOf,
  memoryOf,
  ms,
  p99Of,
  ratioRow,
  repeat,
  type Row,
  timed,
  untilLive,
  withServer,
  zoneFile,
} from './measure';
import { ADD_ZONE_ROWS } from './zone-rows';

export async function onPostgres<T>(
  settings: Settings,
  work: (server: Server, tenant: Tenant, url: string) => Promise<T>,
): Promise<T> {
  const { url, dispose } = await startPostgres({ shared_preload_libraries: 'pg_stat_statements' });
  return withServer({ ...settings, DATABASE_URL: url }, (server, tenant) => work(server, tenant, url)).finally(dispose);
}

export const benchStart = (): Promise<Row[]> =>
  onPostgres(NO_POWERDNS, async (server) => {
    const runs = await repeat(5, async () => {
      await server.stop();
      const start = await timed(() => server.start(['serve', '--api-only']).then(() => fetch(`${server.url}/_readyz`)));
      await sleep(5000);
      return { start, memory: memoryOf(server, 'VmRSS') };
    });
    const [start, memory] = [median(runs.map((run) => run.start)), median(runs.map((run) => run.memory))];
    return [
      {
        what: 'API on PostgreSQL: start to ready; idle memory',
        measured: `${ms(start)}; ${memory} MB`,
        target: '≤ 300 ms; ≤ 150 MB',
        holds: start <= 300 && memory <= 150,
      },
    ];
  });

/**
 * Inserts empty zones with SQL, because the zone list reads no records. Each policy gives `userId` access to one zone.
 */
async function growTo(url: string, zones: number, policies: number, userId: string): Promise<void> {
  const database = new Client(url);
  await database.connect();
  await database.query(
    `insert into zones (organization_id, project_id, name)
     select organization_id, id, md5(n::text) || '.test' from projects, generate_series((select count(*) from zones) + 1, $1) n`,
    [zones],
  );
  await database.query(ADD_ZONE_ROWS);
  await database.query(
    `with made as (
       insert into policies (organization_id, role, zone_id)
       select organization_id, 'dns-editor', id from zones where id not in (select zone_id from policies where zone_id is not null)
       order by id limit $1 - (select count(zone_id) from policies) returning id, organization_id)
     insert into policy_subjects (policy_id, organization_id, user_id) select id, organization_id, $2 from made`,
    [policies, userId],
  );
  await database.query('analyze');
  await database.end();
}

export const benchZoneList = (): Promise<Row[]> =>
  onPostgres(NO_POWERDNS, async (_, tenant, url) => {
    const member = await addMember(tenant);
    const lists = [
      { what: 'Zone list among 10,000 zones and 1,000 policies', caller: tenant.user, path: tenant.zonesPath },
      { what: 'The same, for a member with all 1,000 policies', caller: member, path: tenant.zonesPath },
      { what: 'The overview among 10,000 zones', caller: tenant.user, path: `${tenant.orgPath}/overview` },
      { what: 'The overview’s list of zones among 10,000', caller: tenant.user, path: `${tenant.orgPath}/zones` },
    ];
    async function listing(zones: number, policies: number): Promise<number[]> {
      await growTo(url, zones, policies, member.id);
      const times = [];
      for (const { caller, path } of lists) {
        await repeat(100, () => caller.ok('GET', path));
        times.push(await medianOf(101, () => timed(() => caller.ok('GET', path))));
      }
      return times;
    }
    const [few, many] = [await listing(10, 10), await listing(10_000, 1000)];
    return lists.map(({ what }, index) =>
      ratioRow(what, many[index] ?? NaN, [few[index] ?? NaN, 'the time among 10'], 2),
    );
  });

const LOAD = { clients: 50, seconds: 30, zones: 5 };

export const benchLoad = (): Promise<Row[]> =>
  onPostgres({}, async (_, { user, zonesPath, createZone }) => {
    const zones = await repeat(LOAD.zones, () => createZone());
    for (const zone of zones) await zone.import(zoneFile(1000));
    for (const zone of zones) await untilLive(zone);
    const times: number[] = [];
    let errors = 0;
    const end = Date.now() + LOAD.seconds * 1000;

    /** Each write creates a separate record set, so every acknowledged write can be checked afterwards. */
    async function client(zone: TestZone, id: number): Promise<string[]> {
      const reads = [
        `${zone.path}/records`,
        zone.path,
        `${zone.path}/records?search=host-${id}`,
        zonesPath,
        `${zone.path}/changes`,
      ];
      const written: string[] = [];
      for (let step = id; Date.now() < end; step++) {
        const name = step % 10 === 0 ? `load-${id}-${step}` : undefined;
        const start = performance.now();
        const request = name
          ? zone.edit({ name, type: 'A', values: ['192.0.2.1'] })
          : user.send('GET', reads[(step + Math.floor(step / 10)) % reads.length] ?? '');
        const reply = await request.catch(() => undefined);
        times.push(performance.now() - start);
        if (reply?.status !== 200) errors++;
        else if (name) written.push(`${name} A 192.0.2.1`);
      }
      return written;
    }

    const written = (
      await Promise.all(
        zones.flatMap((zone, index) => range(index, LOAD.clients, LOAD.zones).map((id) => client(zone, id))),
      )
    ).flat();
    const stored = new Set((await Promise.all(zones.map((zone) => zone.lines('search=load-')))).flat());
    const lost = written.filter((line) => !stored.has(line)).length;
    const p99 = p99Of(times);
    return [
      {
        what: `${LOAD.clients} clients for ${LOAD.seconds} s on PostgreSQL, nine reads to one write`,
        measured: `${errors} errors, ${lost} of ${written.length} writes lost; ${Math.round(times.length / LOAD.seconds)} requests/s, p99 ${ms(p99)}`,
        target: 'no error, no write lost',
        holds: errors === 0 && lost === 0,
      },
    ];
  });
