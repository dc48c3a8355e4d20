import { eq } from 'drizzle-orm';
import { difference, union } from 'es-toolkit';
import * as z from 'zod/mini';
import { hosting } from '../../../db/tables/hosting';
import type { HostingFacts, ServedZone } from '../../../db/zone-queries';
import { loadHosting, refreshHosting } from '../hosting/save';
import { zoneId } from '../powerdns/client';
import type { RemoteZone } from '../powerdns/schemas';
import type { Target } from '../powerdns/target';
import { installTransferKey, transferKeyName } from '../powerdns/transfer-key';

const setupSchema = z.object({ catalog: z.string(), key: z.string(), secondaries: z.array(z.string()) });

/** What the zones' transfer settings are derived from. It is stored with each zone, so that a change is noticed. */
export const transferSetupOf = (target: Target): string =>
  JSON.stringify({
    catalog: target.settings.CATALOG_ZONE,
    key: transferKeyName(target),
    secondaries: target.servers.secondaries.map(({ address }) => address).toSorted(),
  } satisfies z.infer<typeof setupSchema>);

export const needsEnrolling = ({ servers }: Target, zone: Pick<HostingFacts, 'isAdopted' | 'isInCatalog'>): boolean =>
  servers.of(zone).length > 1;

/**
 * PowerDNS renews signatures weekly without changing the stored serial, so other makes of secondary would keep the old
 * signatures until they expire. SOA-EDIT raises the served serial each week. It is never removed, because that would
 * lower the served serial.
 */
export async function keepSignaturesFresh({ client }: Target, name: string, remote: RemoteZone): Promise<void> {
  if (remote.soa_edit === '') await client.configureZone(name, { soa_edit: 'INCREMENT-WEEKS' });
}

/**
 * Makes a zone a primary zone in the catalog, which the secondaries may transfer. Keys and notified addresses that the
 * operator added by hand stay. Those of an earlier setup are removed.
 */
export async function enrol(target: Target, zone: ServedZone): Promise<void> {
  const { db, client, account, servers, settings } = target;
  const remote = await client.findZone(zone.name);
  if (remote?.account !== account) return;
  const saved = await loadHosting(db, zone.id);
  const earlier = saved?.transferSetup ? setupSchema.parse(JSON.parse(saved.transferSetup)) : undefined;

  const otherKeys = remote.master_tsig_key_ids.filter((id) => !earlier || id !== zoneId(earlier.key));
  const keyIds = union(otherKeys, [await installTransferKey(target)]);
  const otherAddresses = difference(
    (await client.metadata(zone.name))['ALSO-NOTIFY'] ?? [],
    earlier?.secondaries ?? [],
  );
  await client.setMetadata(
    zone.name,
    'ALSO-NOTIFY',
    union(
      otherAddresses,
      servers.secondaries.map(({ address }) => address),
    ),
  );
  if (zone.dnssec) await keepSignaturesFresh(target, zone.name, remote);
  await client.configureZone(zone.name, {
    kind: 'Master',
    catalog: `${settings.CATALOG_ZONE}.`,
    master_tsig_key_ids: keyIds,
  });

  await refreshHosting(target, zone, 'never');
  await db
    .update(hosting)
    .set({ transferSetup: transferSetupOf(target) })
    .where(eq(hosting.zoneId, zone.id));
}
