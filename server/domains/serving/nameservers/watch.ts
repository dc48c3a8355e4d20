import { and, eq, gt, inArray, isNotNull, isNull, type SQL } from 'drizzle-orm';
import { shuffle } from 'es-toolkit';
import type { Foundations } from '../../../context';
import type { Db } from '../../../db/database';
import { zonePublishing } from '../../../db/tables/publishing';
import { zones } from '../../../db/tables/zones';
import { selectServedZones, type ServedZone } from '../../../db/zone-queries';
import { reasonOf } from '../../../modules/errors';
import type { PeriodicWorker } from '../../core/jobs/workers';
import { IS_PUBLISHED } from '../../dns/outbox/queue';
import { isAhead } from '../../dns/records/serial';
import type { Target } from '../powerdns/target';
import { meetNewerCopy } from '../secondaries/copies';
import { notifyOf } from '../secondaries/notify';
import { saveLag } from './lag';
import { askSerial, type SerialAnswer } from './serials';

/** A zone that was just published is checked this often, for this long. */
const FOLLOW = { everyMs: 100, forMs: 4000, atOnce: 50 };
/** The zones that are behind, and all zones, are each checked in passes: so many a second, with a rest between passes. */
const LAGGING = { perSecond: 100, restMs: 3000 };
const ALL = { perSecond: 5, restMs: 60_000 };
const HEARTBEAT_MS = 2000;
/** PowerDNS gives up after a few unanswered NOTIFY messages, so a secondary that stays behind is notified again. */
const NOTIFY_AGAIN = { afterMs: 3000, perSecond: 10 };

export interface NameserverWatch {
  /** Call this after a zone has been published. */
  follow: (zone: string) => void;
  workers: PeriodicWorker[];
}

/** Returns a function that loads the next zones of a pass over those that match. */
function passOver(db: Db, which: SQL | undefined, { perSecond, restMs }: typeof ALL): () => Promise<ServedZone[]> {
  let [cursor, resumeAt] = ['', 0];
  return async () => {
    if (Date.now() < resumeAt) return [];
    const matches = and(IS_PUBLISHED, eq(zonePublishing.presence, 'present'), gt(zones.name, cursor), which);
    const batch = await selectServedZones(db).where(matches).orderBy(zones.name).limit(perSecond);
    cursor = batch[perSecond - 1]?.name ?? '';
    if (!cursor) resumeAt = Date.now() + restMs;
    return batch;
  };
}

/** Asks the nameservers for each zone's serial, and helps a secondary that does not catch up by itself. */
export function watchNameservers(target: Target, { log }: Foundations): NameserverWatch {
  const { db, client, servers, settings, jobs } = target;
  const onError = (error: unknown): void => {
    if (!client.isClosed) log.warn({ reason: reasonOf(error) }, 'A secondary was not notified');
  };

  /** Returns the answers of the servers that are behind. */
  async function check(zone: ServedZone): Promise<SerialAnswer[]> {
    const answering = servers.of(zone).filter(({ address }) => !servers.silent.has(address));
    const answers = await Promise.all(answering.map((server) => askSerial(server, zone.name)));
    const lagging = await saveLag(target, zone, answers);
    const behind = answers.filter(({ server }) => lagging.includes(server.address));
    // A job may be waiting for the secondaries to serve this zone.
    if (behind.length === 0 && zone.lagging.length > 0) jobs.wake();
    return behind;
  }

  async function help(zone: ServedZone, { server, serial }: SerialAnswer): Promise<void> {
    const served = (await askSerial(servers.primary, zone.name)).serial;

    if (serial !== null && served !== null && isAhead(serial, served))
      await meetNewerCopy(target, zone, server, serial);
    else await notifyOf(target, zone);
  }

  const followed = new Map<string, number>();
  async function checkFollowed(): Promise<void> {
    for (const [name, until] of followed) if (until < Date.now()) followed.delete(name);
    const round = new Map([...followed].slice(-FOLLOW.atOnce));
    if (round.size === 0) return;
    const rows = await selectServedZones(db).where(and(IS_PUBLISHED, inArray(zones.name, [...round.keys()])));
    const behind = new Set<string>();
    await Promise.all(rows.map(async (zone) => (await check(zone)).length > 0 && behind.add(zone.name)));
    for (const [name, until] of round) if (!behind.has(name) && followed.get(name) === until) followed.delete(name);
  }

  const nextLagging = passOver(db, isNotNull(zonePublishing.laggingSince), LAGGING);
  const nextOfAll = passOver(db, isNull(zonePublishing.laggingSince), ALL);
  async function sweep(): Promise<void> {
    const rows = [...(await nextLagging()), ...(await nextOfAll())];
    const results = await Promise.all(rows.map(async (zone) => ({ zone, behind: await check(zone) })));
    const stuck = results.flatMap(({ zone, behind }) => {
      const secondary = behind.find(({ server, isReachable }) => isReachable && server.role === 'secondary');
      const isLate = Date.now() - (zone.laggingSince?.getTime() ?? 0) > NOTIFY_AGAIN.afterMs;
      return secondary && isLate ? [{ zone, secondary }] : [];
    });
    if (stuck.some(({ secondary }) => secondary.serial === null))
      await client.notify(settings.CATALOG_ZONE).catch(onError);
    for (const { zone, secondary } of shuffle(stuck).slice(0, NOTIFY_AGAIN.perSecond))
      await help(zone, secondary).catch(onError);
  }

  /** Any reply, even a refusal, shows that a server is up. */
  async function heartbeat(): Promise<void> {
    const answers = await Promise.all(servers.all.map((server) => askSerial(server, settings.CATALOG_ZONE)));
    const [primary, ...secondaries] = answers;
    // Knot refuses queries for a catalog, so an answer without a serial does not mean that the catalog is stale.
    const mayBeStale = ({ server, isReachable, serial }: SerialAnswer): boolean =>
      isReachable && (servers.silent.has(server.address) || (serial !== null && serial !== primary?.serial));
    const notifiesCatalog = primary?.serial && secondaries.some(mayBeStale);
    for (const { server, isReachable } of answers) {
      if (isReachable === servers.silent.has(server.address))
        log[isReachable ? 'info' : 'warn'](
          { address: server.address },
          `A nameserver ${isReachable ? 'answers again' : 'does not answer'}`,
        );
      if (isReachable) servers.silent.delete(server.address);
      else servers.silent.add(server.address);
    }
    if (notifiesCatalog) await client.notify(settings.CATALOG_ZONE);
  }

  const longestBackoffMs = 10_000;
  return {
    follow(zone) {
      // PowerDNS answers with a change as soon as it has accepted it. The regular passes find any exception.
      if (servers.secondaries.length === 0) return;
      followed.delete(zone);
      if (followed.set(zone, Date.now() + FOLLOW.forMs).size === 1) jobs.wake('follow-zones');
    },
    workers: [
      {
        kind: 'follow-zones',
        longestBackoffMs,
        pauseMs: () => (followed.size > 0 ? FOLLOW.everyMs : 60_000),
        run: checkFollowed,
      },
      { kind: 'check-serials', longestBackoffMs, pauseMs: () => 1000, run: sweep },
      { kind: 'check-nameservers', longestBackoffMs, pauseMs: () => HEARTBEAT_MS, run: heartbeat },
    ],
  };
}
