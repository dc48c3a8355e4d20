import { and, eq, inArray, lte, notExists, type SQL } from 'drizzle-orm';
import type { Database, Db } from '../../db/database';
import { repeat, type Repeating } from '../../runtime/repeat';
import { isAhead } from '../records/serial';
import { IS_LIVE, zones } from '../zones/tables';
import { compareZone } from './compare';
import { nameOf } from './ownership';
import type { Target } from './publish-zone';
import { queue } from './queue';
import { publishJobs } from './tables';

const PAUSE_MS = 1000;
const AFTER_A_FAULT_MS = 10_000;
const ZONES_IN_A_ROUND = 10;

const isIdle = (db: Db): SQL | undefined =>
  and(IS_LIVE, notExists(db.select().from(publishJobs).where(eq(publishJobs.zoneName, zones.name))));

/** Zones that PowerDNS lacks or has an older copy of, as after a move to another server, are sent again. */
async function queueStrays({ db, client, account }: Target): Promise<void> {
  const local = await db.select({ name: zones.name, serial: zones.serial }).from(zones).where(isIdle(db));
  const serials = new Map(
    (await client.listZones()).filter((zone) => zone.account === account).map((zone) => [nameOf(zone), zone.serial]),
  );
  const strays = local.filter(({ name, serial }) => !serials.has(name) || isAhead(serial, serials.get(name) ?? 0));
  await queue(
    db,
    strays.map(({ name }) => ({ zoneName: name, kind: 'whole' })),
  );
}

/** Marks the zones as it takes them, so that another copy of the API takes others, and one that fails waits its turn. */
async function takeDue(db: Db, intervalSeconds: number): Promise<string[]> {
  const isDue = and(isIdle(db), lte(zones.comparisonTriedAt, new Date(Date.now() - intervalSeconds * 1000)));
  const due = db
    .select({ id: zones.id })
    .from(zones)
    .where(isDue)
    .orderBy(zones.comparisonTriedAt)
    .limit(ZONES_IN_A_ROUND)
    .for('no key update', { skipLocked: true });
  return (
    await db
      .update(zones)
      .set({ comparisonTriedAt: new Date() })
      .where(inArray(zones.id, due))
      .returning({ name: zones.name })
  ).map(({ name }) => name);
}

interface Watch {
  database: Database;
  target: Target;
  /** 0 turns the schedule off. */
  intervalSeconds: number;
  onFault: (error: unknown) => void;
}

/** Looks for lost zones once at start, and compares each zone with PowerDNS once in each interval. */
export function watchForDrift({ database, target, intervalSeconds, onFault }: Watch): Repeating {
  let hasLookedForStrays = false;
  let notBefore = 0;

  async function round(): Promise<void> {
    if (Date.now() < notBefore) return;
    if (!hasLookedForStrays) await queueStrays(target);
    hasLookedForStrays = true;
    for (const name of intervalSeconds > 0 ? await takeDue(database.db, intervalSeconds) : [])
      await compareZone(database, target, name).catch(onFault);
  }

  return repeat(PAUSE_MS, () =>
    round().catch((error: unknown) => {
      notBefore = Date.now() + AFTER_A_FAULT_MS;
      onFault(error);
    }),
  );
}
