import { and, eq, exists, isNull, lte, ne, or, type SQL, sql } from 'drizzle-orm';
import { asPortal, type Services } from '../../../context';
import { isConnectionError } from '../../../db/connection-errors';
import type { Db } from '../../../db/database';
import { changeRequests, requestParts } from '../../../db/tables/change-requests';
import { zones } from '../../../db/tables/zones';
import { reasonOf } from '../../../modules/errors';
import { repeat, type Repeating } from '../../../modules/repeat';
import type { Mover } from './clearance';
import { mailAbout } from './mail';
import { checkForConflicts, takeDueStep } from './steps';
import { type Loaded, loadParts, lockReverted } from './store';
import { after, isDue } from './timing';

const POLL_MS = 1000;
const RETRY_AFTER_SECONDS = 30;

/** Matches waiting requests with a zone that has changed since their edits were last compared with it. */
const mayBeConflicted = (db: Db): SQL | undefined =>
  and(
    sql`${changeRequests.state} in ('open', 'scheduled')`,
    isNull(changeRequests.operation),
    exists(
      db
        .select({ one: sql`1` })
        .from(requestParts)
        .innerJoin(zones, eq(zones.id, requestParts.zoneId))
        .where(and(eq(requestParts.changeRequestId, changeRequests.id), ne(zones.revision, requestParts.zoneRevision))),
    ),
  );

async function compareAgain(mover: Mover, loaded: Loaded): Promise<Loaded> {
  const checked = await checkForConflicts(mover, loaded);
  await mover.db
    .update(requestParts)
    .set({ zoneRevision: sql`${zones.revision}` })
    .from(zones)
    .where(and(eq(requestParts.changeRequestId, loaded.request.id), eq(zones.id, requestParts.zoneId)));
  return checked;
}

/**
 * A step and the new state of its request commit together, under a lock on the request's row. So each step happens
 * exactly once, also after a crash and with several copies of the API.
 */
async function moveOn(services: Services, id: string, needsWork: SQL | undefined): Promise<void> {
  const moved = await services.database.db.transaction(async (db) => {
    const [request] = await db
      .select()
      .from(changeRequests)
      .where(and(eq(changeRequests.id, id), needsWork))
      .for('update', { skipLocked: true });
    if (!request) return undefined;
    await lockReverted(db, request);
    const step = isDue(request.dueAt) ? takeDueStep : compareAgain;
    return {
      before: request,
      now: await step({ ...asPortal(db), services }, { request, parts: await loadParts(db, [id]) }),
    };
  });
  if (!moved) return;
  services.nameserver.wake();
  mailAbout(services, moved.before, moved.now);
}

/** Takes the steps whose time has come, and finds requests that have become conflicted. */
export async function runDueSteps(services: Services): Promise<void> {
  const { database, log, monitoring } = services;
  const { db } = database;
  const needsWork = or(lte(changeRequests.dueAt, new Date()), mayBeConflicted(db));
  for (const { id } of await db
    .select({ id: changeRequests.id })
    .from(changeRequests)
    .where(needsWork)
    .orderBy(changeRequests.dueAt)) {
    try {
      await moveOn(services, id, needsWork);
    } catch (error) {
      if (isConnectionError(error)) throw error;
      // One request that keeps failing must not hold up the others.
      log.error({ err: error, changeRequest: id }, 'A step of a change request failed');
      monitoring.report(error, { changeRequest: id });
      await db
        .update(changeRequests)
        .set({ dueAt: after(new Date(), RETRY_AFTER_SECONDS) })
        .where(and(eq(changeRequests.id, id), lte(changeRequests.dueAt, new Date())));
    }
  }
}

export const startScheduler = (services: Services): Repeating =>
  repeat(
    POLL_MS,
    () => runDueSteps(services),
    (error) => services.log.warn({ reason: reasonOf(error) }, 'Change requests could not be checked'),
  );
