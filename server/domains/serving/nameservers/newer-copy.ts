import { publishingOf, zonePublishing } from '../../../db/tables/publishing';
import type { ServedZone } from '../../../db/zone-queries';
import { addJobs } from '../../core/jobs/queue';
import { announcePublication } from '../../dns/outbox/queue';
import { isAhead } from '../../dns/records/serial';
import type { DnsServer } from '../powerdns/servers';
import type { Target } from '../powerdns/target';
import { askSerial } from './serials';

/**
 * A secondary whose serial is ahead of the primary's ignores every change, and may have the last copy of some. The zone
 * is not published until that copy has been looked at.
 */
export async function holdForNewerCopy(
  { db: database }: Target,
  zone: ServedZone,
  { address }: DnsServer,
): Promise<void> {
  if (zone.newerCopyAt) return;
  await database.transaction(async (db) => {
    await db.update(zonePublishing).set({ newerCopyAt: address }).where(publishingOf(zone.id));
    await addJobs(db, [{ kind: 'compare-copy', key: zone.name }]);
    await announcePublication(db, zone.name);
  });
}

/** For a zone that the primary had lost, before any change can raise its serial past a secondary's. */
export async function lookForNewerCopy(target: Target, zone: ServedZone): Promise<void> {
  const answering = target.servers
    .of(zone)
    .filter(({ role, address }) => role === 'primary' || !target.servers.silent.has(address));
  if (answering.length < 2) return;
  const [primary, ...secondaries] = await Promise.all(answering.map((server) => askSerial(server, zone.name)));
  const newer = secondaries.find(({ serial }) => serial !== null && isAhead(serial, primary?.serial ?? zone.serial));
  if (newer) await holdForNewerCopy(target, zone, newer.server);
}
