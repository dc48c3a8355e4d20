import { randomBytes } from 'node:crypto';
import { isNull } from 'drizzle-orm';
import { onlyRow } from '../../../db/rows';
import { instance } from '../../../db/tables/publishing';
import type { TransferKey } from '../../../modules/nameserver-settings';
import { zoneId } from '../powerdns/client';
import type { Target } from '../powerdns/target';

const GENERATED = { algorithm: 'hmac-sha256', name: 'portal-transfer' };

export const transferKeyName = ({ settings }: Target): string => (settings.TSIG_KEY ?? GENERATED).name;

/** TSIG_KEY, or else a key that is generated once and kept in the database. */
export async function transferKey(target: Target): Promise<TransferKey> {
  const { db, settings } = target;
  if (settings.TSIG_KEY) return settings.TSIG_KEY;
  const kept = onlyRow(await db.select().from(instance)).transferSecret;
  if (kept) return { ...GENERATED, secret: kept };
  // After a restore of an older backup, PowerDNS and the secondaries may already share a generated key.
  const secret = (await target.client.findTsigKey(GENERATED.name))?.key ?? randomBytes(32).toString('base64');
  await db.update(instance).set({ transferSecret: secret }).where(isNull(instance.transferSecret));
  return transferKey(target);
}

/** The transfer key's ID on PowerDNS. Undefined if PowerDNS has no key of that name, or another one. */
export async function installedTransferKey(target: Target): Promise<string | undefined> {
  const { name, algorithm, secret } = await transferKey(target);
  const present = await target.client.findTsigKey(name);
  return present?.key === secret && present.algorithm === algorithm ? present.id : undefined;
}

const MOST_DUPLICATES = 10;

/** Updating a key fails on PostgreSQL, and adds a second one on LMDB. Zones name their keys, so they get the new one. */
async function replaceTransferKey(target: Target): Promise<string> {
  const { client } = target;
  const { name, algorithm, secret } = await transferKey(target);
  for (let count = 0; count < MOST_DUPLICATES; count++) {
    const present = await client.findTsigKey(name);
    if (!present) break;
    await client.deleteTsigKey(present.id);
  }
  return (await client.createTsigKey({ name, algorithm, key: secret })).id;
}

/** Makes sure that PowerDNS has the transfer key, and returns its ID there. Two calls at once would create it twice. */
export const installTransferKey = async (target: Target): Promise<string> =>
  (await installedTransferKey(target)) ??
  target.exclusively('transfer key', async () => (await installedTransferKey(target)) ?? replaceTransferKey(target));

/** An earlier key of the same name may still work, if it has another algorithm. */
export async function removeDuplicateKeys(target: Target): Promise<void> {
  const { name, algorithm } = await transferKey(target);
  if ((await target.client.tsigKeys()).some((key) => key.id === zoneId(name) && key.algorithm !== algorithm))
    await target.exclusively('transfer key', () => replaceTransferKey(target));
}
