import { isNull } from 'drizzle-orm';
import { randomBytes } from 'node:crypto';
import { onlyRow } from '../../../db/rows';
import { instance } from '../../../db/tables/publishing';
import type { TransferKey } from '../../../modules/nameserver-settings';
import type { TsigKey } from '../powerdns/schemas';
import type { Target } from '../powerdns/target';

const GENERATED = { algorithm: 'hmac-sha256', name: 'portal-transfer' };

export const transferKeyName = ({ settings }: Target): string => (settings.TSIG_KEY ?? GENERATED).name;

/** PowerDNS on LMDB can have several keys with one name. */
const listOnPowerDns = async ({ client }: Target, name: string): Promise<TsigKey[]> =>
  (await client.tsigKeys()).filter((key) => key.name.toLowerCase().replace(/\.$/, '') === name);

async function findOnPowerDns(target: Target, name: string): Promise<TsigKey | undefined> {
  const [listed] = await listOnPowerDns(target, name);
  return listed && target.client.tsigKey(listed.id);
}

/** TSIG_KEY, or else a key that is generated once and kept in the database. */
export async function transferKey(target: Target): Promise<TransferKey> {
  const { db, settings } = target;
  if (settings.TSIG_KEY) return settings.TSIG_KEY;
  const kept = onlyRow(await db.select().from(instance)).transferSecret;
  if (kept) return { ...GENERATED, secret: kept };
  // After a restore of an older backup, PowerDNS and the secondaries may already share a generated key.
  const secret = (await findOnPowerDns(target, GENERATED.name))?.key ?? randomBytes(32).toString('base64');
  await db.update(instance).set({ transferSecret: secret }).where(isNull(instance.transferSecret));
  return transferKey(target);
}

/** The transfer key's ID on PowerDNS. Undefined unless it is there, and is the only key with its name. */
export async function installedTransferKey(target: Target): Promise<string | undefined> {
  const { name, algorithm, secret } = await transferKey(target);
  const [listed, another] = await listOnPowerDns(target, name);
  const present = listed && !another ? await target.client.tsigKey(listed.id) : undefined;
  return present?.key === secret && present.algorithm === algorithm ? present.id : undefined;
}

async function replaceTransferKey(target: Target): Promise<string> {
  const installed = await installedTransferKey(target);
  if (installed) return installed;
  const { name, algorithm, secret } = await transferKey(target);
  // Updating a key fails on PostgreSQL, and adds a second one on LMDB. Zones name their keys, so they keep the new one.
  for (const { id } of await listOnPowerDns(target, name))
    if ((await listOnPowerDns(target, name)).length > 0) await target.client.deleteTsigKey(id);
  return (await target.client.createTsigKey({ name, algorithm, key: secret })).id;
}

/** Makes sure that PowerDNS has the transfer key, and returns its ID there. Two calls at once would create it twice. */
export const installTransferKey = async (target: Target): Promise<string> =>
  (await installedTransferKey(target)) ?? target.exclusively('transfer key', () => replaceTransferKey(target));
