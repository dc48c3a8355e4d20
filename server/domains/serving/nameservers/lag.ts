import { and, eq, exists, type Placeholder, sql, type SQL } from 'drizzle-orm';
import type { PgUpdateSetSource } from 'drizzle-orm/pg-core';
import { isEqual } from 'es-toolkit';
import type { Db } from '../../../db/database';
import { publishingOf, zonePublishing } from '../../../db/tables/publishing';
import { zones } from '../../../db/tables/zones';
import type { ServedZone } from '../../../db/zone-queries';
import { announcePublication, IS_PUBLISHED } from '../../dns/outbox/queue';
import type { Target } from '../powerdns/target';
import { type SerialAnswer, stateOf } from './serials';
const laggingColumns = (lagging: string[]): PgUpdateSetSource<typeof zonePublishing> => ({
  lagging,
  laggingSince: lagging.length > 0 ? sql`coalesce(${zonePublishing.laggingSince}, now())` : null,
});

/** After a publish, the zone's secondaries count as behind until they answer with the new serial. */
export async function awaitSecondaries(db: Db, { servers }: Target, zone: ServedZone): Promise<void> {
  const secondaries = servers.of(zone).filter(({ role }) => role === 'secondary');
  if (secondaries.length === 0) return;
  const lagging = secondaries.map(({ address }) => address);
  await db.update(zonePublishing).set(laggingColumns(lagging)).where(publishingOf(zone.id));
}

/**
 * Saves which servers are behind, unless the zone has changed since they were asked. A server that was not asked keeps
 * its state. Returns the addresses that are behind.
 */
export async function saveLag({ db, servers }: Target, zone: ServedZone, answers: SerialAnswer[]): Promise<string[]> {
  const lagging = servers.of(zone).flatMap(({ address }) => {
    const answer = answers.find(({ server }) => server.address === address);
    const isBehind = answer?.isReachable
      ? stateOf(answer, answers, zone.serial) === 'behind'
      : zone.lagging.includes(address);
    return isBehind ? [address] : [];
  });
  if (isEqual(lagging, zone.lagging)) return lagging;
  const isUnchanged = exists(
    db
      .select({ id: zones.id })
      .from(zones)
      .where(and(eq(zones.id, zone.id), eq(zones.serial, zone.serial), IS_PUBLISHED)),
  );
  await db
    .update(zonePublishing)
    .set(laggingColumns(lagging))
    .where(and(publishingOf(zone.id), isUnchanged));
  await announcePublication(db, zone.name);
  return lagging;
}

/** Matches zones that an answering server does not serve in their current state. `silent` lists the others, in JSON. */
export const isLagging = (silent: string | Placeholder): SQL =>
  sql`not (to_jsonb(${zonePublishing}.lagging) <@ ${silent}::text::jsonb)`;
