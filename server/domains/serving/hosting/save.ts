import { eq } from 'drizzle-orm';
import { isEqual, pick } from 'es-toolkit';
import { asPortal } from '../../../context';
import type { Db } from '../../../db/database';
import { hosting, type HostingSettings } from '../../../db/tables/hosting';
import { zones } from '../../../db/tables/zones';
import type { HostedZone } from '../../../db/zone-queries';
import { isSigned } from '../../dns/hierarchy/delegation';
import { subzonesOf } from '../../dns/hierarchy/relatives';
import { portalDraft } from '../../dns/plans/draft';
import { carryOut } from '../../dns/plans/finish';
import { lockZonesWhere } from '../../dns/records/lock';
import { planDs } from '../../dns/subzones/delegations';
import { nameOf } from '../powerdns/ownership';
import type { PrivateKey, PublicKey, RemoteZone } from '../powerdns/schemas';
import type { Target } from '../powerdns/target';
import { openKeys, sealKeys } from './keys';

export type Hosting = typeof hosting.$inferSelect & { settings: HostingSettings };

/** The metadata that controls transfers, apart from what the zone's own settings cover. */
const TRANSFER_METADATA = ['ALLOW-AXFR-FROM', 'ALSO-NOTIFY', 'PUBLISH-CDNSKEY', 'PUBLISH-CDS', 'SLAVE-RENOTIFY'];

/** Undefined if the zone's settings have never been read from PowerDNS. */
export async function loadHosting(db: Db, zoneId: string): Promise<Hosting | undefined> {
  const [row] = await db.select().from(hosting).where(eq(hosting.zoneId, zoneId));
  return row?.settings ? { ...row, settings: row.settings } : undefined;
}

/** Private keys are read from PowerDNS only when its keys differ from the saved ones. */
async function keysToSave(
  { client, secret }: Target,
  name: string,
  keys: PublicKey[],
  saved?: Hosting,
): Promise<Pick<Hosting, 'keys' | 'keysRetiredAt'>> {
  if (keys.length === 0)
    return { keys: saved?.keys ?? null, keysRetiredAt: saved?.keys ? (saved.keysRetiredAt ?? new Date()) : null };
  const summary = (list: Omit<PrivateKey, 'privatekey'>[] = []): string[] =>
    list.map(({ dnskey, active, published }) => `${dnskey} ${active} ${published}`).toSorted();
  if (saved?.keys && isEqual(summary(await openKeys(secret, saved.keys)), summary(keys)))
    return { keys: saved.keys, keysRetiredAt: null };
  const withSecrets: PrivateKey[] = [];
  for (const { id } of keys) withSecrets.push(await client.privateKey(name, id));
  return { keys: await sealKeys(secret, withSecrets), keysRetiredAt: null };
}

/** Copies a zone's settings and keys from PowerDNS into the database. Returns the DS records of its active keys. */
export async function saveHosting(target: Target, zoneId: string, remote: RemoteZone): Promise<string[]> {
  const { db, client } = target;
  const name = nameOf(remote);
  const saved = await loadHosting(db, zoneId);
  const keys = await client.publicKeys(name);
  const copy = {
    settings: {
      ...pick(remote, ['kind', 'catalog', 'master_tsig_key_ids', 'soa_edit', 'nsec3param', 'nsec3narrow']),
      metadata: pick(await client.metadata(name), TRANSFER_METADATA),
    },
    ...(await keysToSave(target, name, keys, saved)),
  };
  if (!isEqual({ ...saved, ...copy }, saved)) await db.update(hosting).set(copy).where(eq(hosting.zoneId, zoneId));
  return keys
    .filter(({ active }) => active)
    .flatMap(({ ds }) => ds)
    .toSorted();
}

/** What a zone's row says about its settings on PowerDNS. */
export const factsOf = (
  { settings }: Target,
  remote: RemoteZone,
): Pick<HostedZone, 'hasEpochSerial' | 'isInCatalog'> => ({
  hasEpochSerial: /EPOCH$/i.test(remote.soa_edit),
  isInCatalog: remote.catalog === `${settings.CATALOG_ZONE}.`,
});

/**
 * Saves the zone's settings and keys as PowerDNS has them now. `updatesDs` says when the DS records in the zone's parent
 * and for its subzones follow: `never` leaves records from before as they are, for the findings to report.
 */
export async function refreshHosting(
  target: Target,
  zone: HostedZone,
  updatesDs: 'always' | 'ifKeysChanged' | 'never',
  { requestId, known }: { requestId?: string | null; known?: RemoteZone } = {},
): Promise<void> {
  const remote = known ?? (await target.client.findZone(zone.name));
  if (remote?.account !== target.account) return;
  const facts = { ...factsOf(target, remote), ds: await saveHosting(target, zone.id, remote) };
  const follows = updatesDs === 'always' || (updatesDs === 'ifKeysChanged' && !isEqual(facts.ds, zone.ds));
  if (!follows && isEqual({ ...zone, ...facts }, zone)) return;

  await target.db.transaction(async (db) => {
    const [locked] = await lockZonesWhere(db, zone.organizationId, eq(zones.id, zone.id));
    if (!locked) return;
    await db.update(hosting).set(facts).where(eq(hosting.zoneId, zone.id));
    if (!follows) return;
    const draft = portalDraft(db);
    if (locked.dnssec)
      for (const subzone of await subzonesOf(db, zone.name)) if (isSigned(subzone)) await planDs(draft, subzone);
    await planDs(draft, { ...locked, ...facts });
    await carryOut(asPortal(db, requestId), draft);
  });
}
