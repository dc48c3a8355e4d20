import { noop } from 'es-toolkit';
import type { Foundations, JobsPort, Services } from '../../../context';
import type { Database, Db } from '../../../db/database';
import { onlyRow } from '../../../db/rows';
import { instance } from '../../../db/tables/publishing';
import { ConflictError } from '../../../modules/errors';
import type { Settings } from '../../../modules/settings';
import { PowerDnsClient } from './client';
import type { PowerDnsAddress } from './connection';
import { Servers } from './servers';

/** The PowerDNS that this portal publishes to, with the database that it publishes from. */
export interface Target {
  db: Db;
  client: PowerDnsClient;
  /** The `account` that marks this portal's zones on PowerDNS. */
  account: string;
  servers: Servers;
  settings: Settings;
  /** Encrypts the copies of DNSSEC keys. */
  secret: string;
  jobs: JobsPort;
  exclusively: Database['exclusively'];
  /** Call this after a zone has joined or left the catalog. */
  onMembersChanged: () => void;
}

export async function createTarget(
  { database, settings, secret, jobs }: Foundations & Pick<Services, 'jobs'>,
  address: PowerDnsAddress,
): Promise<Target> {
  const { db } = database;
  const { id } = onlyRow(await db.select().from(instance));
  // PowerDNS's SQL schemas allow 40 characters in `account`.
  const account = `portal-${id.replaceAll('-', '')}`;
  return {
    db,
    client: new PowerDnsClient(address),
    account,
    servers: new Servers(settings),
    settings,
    secret,
    jobs,
    exclusively: (name, work) => database.exclusively(name, work),
    onMembersChanged: noop,
  };
}

export function requireTarget(target: Target | undefined): Target {
  if (!target) throw new ConflictError('No PowerDNS is connected.');
  return target;
}

export function requireSecondaries({ servers }: Target): void {
  if (servers.secondaries.length === 0)
    throw new ConflictError('Set SECONDARIES to the secondaries’ addresses first, and restart the portal.');
}
