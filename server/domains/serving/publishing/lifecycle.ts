import { eq } from 'drizzle-orm';
import type { Db } from '../../../db/database';
import { hosting } from '../../../db/tables/hosting';
import { publishingOf, retiredSerials, zonePublishing } from '../../../db/tables/publishing';
import { zones } from '../../../db/tables/zones';
import type { ServedZone } from '../../../db/zone-queries';
import { ControlPlaneError } from '../../../modules/errors';
import { raiseSerialAbove } from '../../dns/plans/commit';
import { lockZonesWhere } from '../../dns/records/lock';
import { isAhead } from '../../dns/records/serial';
import { savedSettings } from '../hosting/restore';
import { loadHosting, saveHosting } from '../hosting/save';
import { UPSTREAM } from '../powerdns/connection';
import { IN_THE_WAY, isUnownedInTheWay } from '../powerdns/ownership';
import { asDisabled, toRrset } from '../powerdns/patches';
import { type RemoteZone, servedSerial } from '../powerdns/schemas';
import type { Target } from '../powerdns/target';
import type { PublishJob } from './jobs';
import type { Snapshot } from './snapshot';

/* Creating and removing a zone on PowerDNS. */

/** Returns true if the zone's serial had to be raised above that of a deleted zone, which secondaries may still have. */
export async function passRetiredSerial(db: Db, zone: ServedZone): Promise<boolean> {
  const [retired] = await db.select().from(retiredSerials).where(eq(retiredSerials.zoneName, zone.name));
  if (!retired || isAhead(zone.serial, retired.serial)) return false;
  await raiseSerialAbove(db, zone, retired.serial);
  return true;
}

/**
 * Creates the zone with a disabled SOA. PowerDNS does not serve it until the last patch enables the SOA, so nobody gets
 * an answer from a zone that is incomplete or not yet signed. Returns undefined if the zone was deleted meanwhile.
 */
export async function createDisabled(
  target: Target,
  zone: ServedZone,
  { sets }: Snapshot,
): Promise<RemoteZone | undefined> {
  const { db, client, account } = target;
  // This was also checked when the zone was created in the portal, unless PowerDNS was unreachable at the time.
  if (zone.presence !== 'present' && !zone.isAdopted && (await isUnownedInTheWay(target, zone.name)))
    throw new ControlPlaneError(UPSTREAM, IN_THE_WAY, 409);
  const isClaimed = await db.transaction(async (claim) => {
    // Under the zone's lock, a deletion either comes first or sees that there is something to remove.
    if ((await lockZonesWhere(claim, zone.organizationId, eq(zones.id, zone.id))).length === 0) return false;
    await claim.update(zonePublishing).set({ presence: 'creating' }).where(publishingOf(zone.id));
    if (zone.unmanaged.length > 0)
      await claim.update(hosting).set({ unmanaged: [] }).where(eq(hosting.zoneId, zone.id));
    return true;
  });
  if (!isClaimed) return undefined;

  const soa = [...sets.values()].filter(({ type }) => type === 'SOA').map((set) => toRrset(set, zone.name, '4'));

  const settings = await savedSettings(target, await loadHosting(db, zone.id));
  return client.createZone(zone.name, { ...settings, account, api_rectify: false }, soa.map(asDisabled));
}

/** Saves what is needed to restore the zone, and deletes it from PowerDNS. */
export async function removeFromPowerDns(
  target: Target,
  zoneName: string,
  { zoneId }: PublishJob,
  remote: RemoteZone,
): Promise<void> {
  const { db, client } = target;
  // The zone's row is gone if its project was deleted.
  if (zoneId && (await db.$count(zones, eq(zones.id, zoneId))) > 0) await saveHosting(target, zoneId, remote);
  const serial = servedSerial(remote);
  if (zoneId)
    await db
      .insert(retiredSerials)
      .values({ zoneName, serial })
      .onConflictDoUpdate({ target: retiredSerials.zoneName, set: { serial } });
  await client.deleteZone(zoneName);
}
