import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { Client } from '../../server/testing/client';
import { reservePort } from './ports';
import { waitFor } from './server';
import { answers, run, scratchFolder, tool } from './tools';

export type Backend = 'lmdb' | 'gsqlite3';

interface Options {
  /** More lines for pdns.conf. */
  configuration?: string[];
  /** Stores the zones in this PostgreSQL instead of in the backend's file. */
  postgresUrl?: string;
  /** The DNS port of a PowerDNS that this one replaces. */
  port?: number;
}

const SCHEMA = '/usr/share/pdns-backend-sqlite3/schema/schema.sqlite3.sql';
const STORAGE = {
  lmdb: ['lmdb-filename=./pdns.lmdb'],
  gsqlite3: ['gsqlite3-database=./pdns.db', 'gsqlite3-dnssec=yes'],
};

async function storeInPostgres(url: string) {
  await run(tool('psql'), ['-q', '-f', '/usr/share/pdns-backend-pgsql/schema/schema.pgsql.sql', url]);
  const { hostname, port, username, pathname } = new URL(url);
  const connection = { host: hostname, port, user: username, dbname: pathname.slice(1), dnssec: 'yes' };
  return ['launch=gpgsql', ...Object.entries(connection).map(([name, value]) => `gpgsql-${name}=${value}`)];
}

export const ZONES = '/api/v1/servers/localhost/zones';

export const rrset = (name: string, type: string, ...contents: string[]) => ({
  name,
  type,
  ttl: 300,
  changetype: 'REPLACE',
  records: contents.map((content) => ({ content, disabled: false })),
});

/** Starts a PowerDNS that the portal does not run itself, as in an existing installation. */
export async function startPowerDns(backend: Backend, { configuration = [], postgresUrl, port: given }: Options = {}) {
  const folder = scratchFolder();
  const [port, apiPort] = [given ?? (await reservePort()), await reservePort()];
  const settings = {
    PDNS_API_URL: `http://127.0.0.1:${apiPort}`,
    PDNS_API_KEY: 'master key',
    PDNS_DNS_ADDRESS: `127.0.0.1:${port}`,
  };
  const listening = [
    'local-address=127.0.0.1',
    `local-port=${port}`,
    'webserver-address=127.0.0.1',
    `webserver-port=${apiPort}`,
    'api=yes',
    `api-key=${settings.PDNS_API_KEY}`,
  ];
  const quiet = [
    'socket-dir=.',
    'security-poll-suffix=',
    'only-notify=',
    'query-local-address=127.0.0.1',
    'disable-syslog=yes',
  ];
  const storage = postgresUrl ? await storeInPostgres(postgresUrl) : [`launch=${backend}`, ...STORAGE[backend]];
  writeFileSync(`${folder}/pdns.conf`, [...storage, ...listening, ...quiet, ...configuration].join('\n'));
  if (backend === 'gsqlite3') await run(tool('sqlite3'), ['pdns.db', `.read ${SCHEMA}`], { cwd: folder });

  const api = new Client((path, init) => fetch(settings.PDNS_API_URL + path, init), {
    'x-api-key': settings.PDNS_API_KEY,
  });
  let child: ChildProcess;
  async function start() {
    child = spawn(tool('pdns_server'), [`--config-dir=${folder}`], { cwd: folder, stdio: 'ignore' });
    await waitFor('PowerDNS', () => api.ok('GET', ZONES).catch(() => false));
  }
  async function stop() {
    if (child.kill('SIGKILL')) await once(child, 'exit');
  }
  await start();

  return {
    port,
    folder,
    settings,
    api,
    start,
    stop,
    dig: (name: string, type: string) => answers(port, name, type),
    /** Creates a zone directly in PowerDNS, without the portal. */
    createZone: (name: string, rrsets: object[] = [], more: object = {}) =>
      api.ok('POST', ZONES, {
        name: `${name}.`,
        kind: 'Native',
        rrsets: [
          rrset(`${name}.`, 'NS', 'ns.example.org.'),
          rrset(`${name}.`, 'SOA', 'ns.example.org. a.example.org. 2100000000 1 1 1 1'),
          ...rrsets,
        ],
        ...more,
      }),
    dispose: () => stop().then(() => rmSync(folder, { recursive: true })),
  };
}
