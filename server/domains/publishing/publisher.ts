import { and, eq, lte, max, min, notExists, sql } from 'drizzle-orm';
import type { Database } from '../../db/database';
import { onlyRow } from '../../db/rows';
import { AppError, ControlPlaneError } from '../../modules/errors';
import type { Logger } from '../../modules/logger';
import type { Monitoring } from '../../modules/monitoring';
import { IS_LIVE, zones } from '../zones/tables';
import { type PowerDnsAddress, PowerDnsClient } from './powerdns-client';
import { announcePublication, publishZone, type Target } from './publish-zone';
import { queue } from './queue';
import { instance, publishJobs } from './tables';

export interface Publisher {
  isConnected: boolean;
  /** Says that there may be new jobs. They would be found without it, a little later. */
  wake(): void;
  stop(): Promise<void>;
}

interface Dependencies {
  database: Database;
  log: Logger;
  monitoring: Monitoring;
  powerDns?: PowerDnsAddress;
}

const POLL_MS = 500;

export const backoffMs = (attempts: number): number => Math.min(250 * 2 ** attempts, 30_000);

/** Zones that PowerDNS lacks or has at another serial, as after a move to another server, are sent again. */
async function queueStrays({ db, client, account }: Target): Promise<void> {
  const isIdle = notExists(db.select().from(publishJobs).where(eq(publishJobs.zoneName, zones.name)));
  const local = await db.select({ name: zones.name, serial: zones.serial }).from(zones).where(and(IS_LIVE, isIdle));
  const serials = new Map(
    (await client.listZones()).filter((zone) => zone.account === account).map((zone) => [zone.name, zone.serial]),
  );
  const strays = local.filter(({ name, serial }) => serials.get(`${name}.`) !== serial);
  await queue(
    db,
    strays.map(({ name }) => ({ zoneName: name, kind: 'whole' })),
  );
}

export async function startPublisher({ database, log, monitoring, powerDns }: Dependencies): Promise<Publisher> {
  if (!powerDns) return { isConnected: false, wake() {}, async stop() {} };

  const { db } = database;
  const { id } = onlyRow(await db.select().from(instance));
  // PowerDNS's SQL schemas give `account` 40 characters.
  const target = { db, client: new PowerDnsClient(powerDns), account: `portal-${id.replaceAll('-', '')}` };
  let isStopped = false;
  let isWoken = false;
  let interrupt: (() => void) | undefined;
  let strayCheck = { isDone: false, attempts: 0, at: 0 };

  async function postpone(zoneName: string, attempts: number, error: unknown): Promise<void> {
    const reason =
      error instanceof AppError ? error.message : 'The portal failed while publishing. Its log has the cause.';
    // One dropped connection or busy database is no news. A refusal is.
    const isRefusal = error instanceof ControlPlaneError && (error.upstreamStatus ?? 500) < 500;
    const jobs = await db
      .update(publishJobs)
      .set({
        attempts: attempts + 1,
        error: isRefusal || attempts > 0 ? reason : null,
        runAt: sql`now() + ${backoffMs(attempts)} * interval '1 millisecond'`,
      })
      .where(eq(publishJobs.zoneName, zoneName))
      .returning();
    const err = error instanceof AppError ? undefined : error;
    for (const { requestId } of jobs.slice(-10))
      log.warn({ requestId, zone: zoneName, reason, attempts: attempts + 1, err }, 'Publishing failed');
    monitoring.report(error, { zone: zoneName });
    await announcePublication(db, zoneName);
  }

  /** One zone at a time: PowerDNS on SQLite takes no parallel writes. */
  async function publishDue(): Promise<void> {
    const due = await db
      .select({ zoneName: publishJobs.zoneName, attempts: max(publishJobs.attempts) })
      .from(publishJobs)
      .groupBy(publishJobs.zoneName)
      // Times are stored rounded to the millisecond.
      .having(lte(min(publishJobs.runAt), sql`now() + interval '1 millisecond'`))
      .orderBy(max(publishJobs.attempts), min(publishJobs.id));

    for (const { zoneName, attempts } of due) {
      if (isStopped) return;
      try {
        const jobs = await database.exclusively(`publish ${zoneName}`, () => publishZone(target, zoneName));
        for (const { requestId, createdAt } of jobs)
          log.info({ requestId, zone: zoneName, lag: Date.now() - createdAt.getTime() }, 'Published');
      } catch (error) {
        if (!isStopped) await postpone(zoneName, attempts ?? 0, error);
      }
    }
  }

  async function checkStraysOnce(): Promise<void> {
    if (strayCheck.isDone || Date.now() < strayCheck.at) return;
    strayCheck = { isDone: false, attempts: strayCheck.attempts + 1, at: Date.now() + backoffMs(strayCheck.attempts) };
    await queueStrays(target);
    strayCheck.isDone = true;
  }

  function logFault(error: unknown): void {
    if (isStopped) return;
    log.warn(error instanceof AppError ? { reason: error.message } : { err: error }, 'The publisher will try again');
  }

  async function run(): Promise<void> {
    // oxlint-disable-next-line no-unmodified-loop-condition -- `stop` sets it
    while (!isStopped) {
      isWoken = false;
      await checkStraysOnce().catch(logFault);
      await publishDue().catch(logFault);
      if (isWoken) continue;
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, POLL_MS);
        interrupt = () => resolve(clearTimeout(timer));
      });
    }
  }

  function wake(): void {
    isWoken = true;
    interrupt?.();
  }

  const running = run();
  return {
    isConnected: true,
    wake,
    async stop() {
      isStopped = true;
      wake();
      target.client.close();
      await running;
    },
  };
}
