import { and, eq, isNotNull, lt, lte } from 'drizzle-orm';
import { maxBy } from 'es-toolkit';
import type { Db } from '../../../db/database';
import { hosting } from '../../../db/tables/hosting';
import { jobs } from '../../../db/tables/jobs';
import { publishingOf, zonePublishing } from '../../../db/tables/publishing';
import { NOT_DELETED, zoneNamed, type ZoneRow, zones } from '../../../db/tables/zones';
import type { HostedZone } from '../../../db/zone-queries';
import type { QueueWorker } from '../../core/jobs/workers';
import { cutOf } from '../../dns/hierarchy/delegation';
import { parentOf } from '../../dns/hierarchy/relatives';
import { type JobOrigin, newWorkOf } from '../../dns/outbox/queue';
import { republishZone } from '../../dns/plans/commit';
import { cachedUntil, type EarlierAnswer, earlierAnswers } from '../../dns/records/cached-until';
import { lockZonesWhere } from '../../dns/records/lock';
import { isLagging } from '../nameservers/lag';
import type { Target } from '../powerdns/target';

const CHECK_EVERY_MS = 2000;

/** The DS records of a subzone that its parent has recently stopped serving. */
export const earlierDs = (db: Db, subzone: ZoneRow, parent: ZoneRow): Promise<EarlierAnswer[]> =>
  earlierAnswers(db, parent, { name: cutOf(subzone.name, parent.name), type: 'DS' });

/** Turns signing off for a locked zone. */
export async function unsign(origin: JobOrigin, zone: HostedZone): Promise<void> {
  await origin.db.update(zones).set({ dnssec: false, unsignAt: null }).where(eq(zones.id, zone.id));
  await origin.db.update(hosting).set({ ds: [] }).where(eq(hosting.zoneId, zone.id));
  await republishZone(origin, zone, 'signing');
}

/** While a nameserver still serves the DS record, resolvers keep caching it, so its TTL counts from now. */
async function postponement(db: Db, target: Target, zone: ZoneRow): Promise<Date | undefined> {
  const parent = await parentOf(db, zone.name);
  const answers = parent ? await earlierDs(db, zone, parent) : [];
  const removedAt = maxBy(answers, ({ replacedAt }) => replacedAt.getTime())?.replacedAt;
  if (!parent || !removedAt) return undefined;
  const isUnpublished = and(newWorkOf(parent.name), lte(jobs.createdAt, removedAt));
  const isBehind = and(
    publishingOf(parent.id),
    lt(zonePublishing.laggingSince, new Date(Date.now() - CHECK_EVERY_MS)),
    isLagging(target.servers.silentAsJson),
  );
  const isStillServed = (await db.$count(jobs, isUnpublished)) + (await db.$count(zonePublishing, isBehind)) > 0;
  return isStillServed
    ? cachedUntil(answers.map(({ ttl }) => ({ ttl, replacedAt: new Date(Date.now() + CHECK_EVERY_MS) })))
    : undefined;
}

/** Turns signing off for each subzone once its DS record has left resolvers' caches. */
export const unsigningWorker = (target: Target): QueueWorker => ({
  kind: 'finish-unsigning',
  longestBackoffMs: CHECK_EVERY_MS,
  finds: {
    everyMs: CHECK_EVERY_MS,
    keys: () =>
      target.db
        .select({ name: zones.name })
        .from(zones)
        .where(and(NOT_DELETED, isNotNull(zones.unsignAt))),
  },
  run: (name) =>
    target.db.transaction(async (db) => {
      const [named] = await db.select().from(zones).where(zoneNamed(name));
      const [zone] = named ? await lockZonesWhere(db, named.organizationId, eq(zones.id, named.id)) : [];
      if (!zone?.unsignAt) return;
      const unsignAt = await postponement(db, target, zone);
      if (unsignAt) await db.update(zones).set({ unsignAt }).where(eq(zones.id, zone.id));
      else if (zone.unsignAt <= new Date()) await unsign({ db }, zone);
    }),
});
