import { setTimeout as sleep } from 'node:timers/promises';
import { median } from 'es-toolkit';
import { Client } from 'pg';
import { run, tool } from '../support/tools';
import { ms, othersP99, repeat, type Row, untilLive, zoneFile } from './measure';
import { onPostgres } from './postgres';

async function requestsPerSecond(url: string, cookie = ''): Promise<number> {
  const { stdout } = await run(tool('wrk'), ['-t1', '-c20', '-d3s', '-H', `cookie: ${cookie}`, url]);
  if (stdout.includes('Non-2xx')) throw new Error(`${url} gave errors:\n${stdout}`);
  return Number(/Requests\/sec:\s+([\d.]+)/.exec(stdout)?.[1]);
}

export const benchReads = (): Promise<Row[]> =>
  onPostgres({}, async ({ url }, { user, createZone }) => {
    const zone = await createZone();
    await zone.import(zoneFile(1000));
    await untilLive(zone);
    const rate = (path: string): Promise<number> => requestsPerSecond(url + path, user.headers.cookie);
    const paths = ['/_healthz', zone.path, `${zone.path}/records`];
    // The first round warms the process up.
    const [, ...rounds] = await repeat(4, () => repeat(paths.length, (index) => rate(paths[index] ?? '')));
    const [probe = NaN, ...reads] = paths.map((_, index) => median(rounds.map((round) => round[index] ?? NaN)));
    return Object.entries({ 'Reading a zone': 6, 'A page of records': 8 }).map(([what, most], index) => {
      const perSecond = reads[index] ?? NaN;
      return {
        what: `${what} on PostgreSQL, in the cost of \`/_healthz\``,
        measured: `${(probe / perSecond).toFixed(1)}×; ${Math.round(perSecond)} against ${Math.round(probe)} requests/s`,
        target: `≤ ${most}×`,
        holds: probe / perSecond <= most,
      };
    });
  });

const SAVES = { count: 40, everyMs: 150 };

export const benchStatements = (): Promise<Row[]> =>
  onPostgres({}, async (_, { createZone }, url) => {
    const zone = await createZone();
    let { version } = await zone.put('www', 'A', '192.0.2.255');
    await untilLive(zone);
    const database = new Client(url);
    await database.connect();
    await database.query('create extension pg_stat_statements');
    async function statementsPerStep(step: (run: number) => Promise<unknown>): Promise<[number, number]> {
      await database.query('select pg_stat_statements_reset()');
      await repeat(SAVES.count, (index) => Promise.all([step(index), sleep(SAVES.everyMs)]));
      const { rows } = await database.query(
        `select sum(calls) as all, coalesce(sum(calls) filter (where query ~* '^(begin|commit|set transaction)'), 0) as control
         from pg_stat_statements where query not like '%pg_stat_statements%'`,
      );
      return [rows[0].all / SAVES.count, rows[0].control / SAVES.count];
    }
    const [idle] = await statementsPerStep(async () => {});
    const [all, control] = await statementsPerStep(async (index) => {
      const edit = { name: 'www', type: 'A', values: [`192.0.2.${index}`], baseVersion: version };
      ({ version } = (await zone.edit(edit)).body);
    });
    await database.end();
    const statements = Math.round(all - idle);
    return [
      {
        what: 'A save with its publishing',
        measured: `${statements} statements, of which ${Math.round(control)} begin or end a transaction`,
        target: '≤ 15',
        holds: statements <= 15,
      },
    ];
  });

export const benchOthers = (): Promise<Row[]> =>
  onPostgres({}, async (_, { user, createZone }) => {
    const [large, other, file] = [await createZone(), await createZone(), zoneFile(100_000)];
    async function during(what: string, work: () => Promise<unknown>): Promise<Row> {
      const p99 = await othersP99(() => user.ok('GET', `${other.path}/records`), work);
      return {
        what: `Others’ p99 on PostgreSQL during ${what} of 100,000`,
        measured: ms(p99),
        target: '≤ 200 ms',
        holds: p99 <= 200,
      };
    }
    return [
      await during('an import', () => user.ok('POST', `${large.path}/import`, file).then(() => untilLive(large))),
      await during('an export', () => user.ok('GET', `${large.path}/export`)),
      // A new subzone makes the portal examine the whole zone again.
      await during('a health check', () =>
        createZone(`sub.${large.name}`).then(() => user.ok('GET', `${large.path}/findings`)),
      ),
      await during('a drift check', () => user.ok('POST', `${large.path}/drift/check`, {})),
    ];
  });
