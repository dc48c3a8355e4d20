import type { Foundations } from '../../../context';
import type { Db } from '../../../db/database';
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
}

export async function createTarget(
  { database: { db }, settings, secret }: Foundations,
  address: PowerDnsAddress,
): Promise<Target> {
  const { id } = onlyRow(await db.select().from(instance));
  // PowerDNS's SQL schemas allow 40 characters in `account`.
  const account = `portal-${id.replaceAll('-', '')}`;
  return { db, client: new PowerDnsClient(address), account, servers: new Servers(settings), settings, secret };
}

export function requireTarget(target: Target | undefined): Target {
  if (!target) throw new ConflictError('No PowerDNS is connected.');
  return target;
}
