import { and, eq, inArray, lte, ne, type SQL, sql } from 'drizzle-orm';
import { partition } from 'es-toolkit';
import * as z from 'zod/mini';
import { asPortal, type Services } from '../../../context';
import { isAnyOf, rowsOf } from '../../../db/rows';
import { changeRequests, requestParts } from '../../../db/tables/change-requests';
import { changedSets, changes } from '../../../db/tables/records';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import type { QueueWorker } from '../../core/jobs/workers';
import type { StepContext } from './author';
import { queueMail, requestMailWorker } from './mail';
import { compareFor } from './operations';
import { checkForConflicts, end, takeDueStep } from './steps';
import { loadParts, lockReverted, type RequestWithParts } from './store';

/**
 * A step and the new state of its request commit together, under a lock on the request's row. So each step happens
 * exactly once, also after a crash and with several copies of the API.
 */
async function moveOn(
  services: Services,
  which: SQL | undefined,
  step: (context: StepContext, stored: RequestWithParts) => Promise<RequestWithParts>,
): Promise<void> {
  await services.database.db.transaction(async (db) => {
    const [request] = await db.select().from(changeRequests).where(which).for('update');
    if (!request) return;
    await lockReverted(db, request);
    const context = { ...asPortal(db), services };
    const moved = await step(context, { request, parts: await loadParts(db, [request.id]) });
    await queueMail(context, request, moved.request);
  });
}

const hasDueStep = (): SQL => lte(changeRequests.dueAt, new Date());

function stepWorker(services: Services): QueueWorker {
  const { db } = services.database;
  return {
    kind: 'request-step',
    atOnce: 2,
    slots: 4,
    longestBackoffMs: 30_000,
    finds: {
      everyMs: 500,
      keys: () =>
        db.select({ id: changeRequests.id }).from(changeRequests).where(hasDueStep()).orderBy(changeRequests.dueAt),
    },
    async run(id) {
      const isIt = and(eq(changeRequests.id, id), hasDueStep());
      const [request] = await db.select({ operation: changeRequests.operation }).from(changeRequests).where(isIt);
      const comparison = await compareFor(services, request?.operation);
      await moveOn(services, isIt, (context, stored) => takeDueStep({ ...context, comparison }, stored));
      services.jobs.wake();
    },
  };
}

const IS_WAITING = sql`${changeRequests.state} in ('open', 'scheduled') and ${changeRequests.operation} is null`;

/** For a query on parts, their requests and their zones: the zone has changed since the part was last compared with it. */
const IS_UNCOMPARED = and(
  eq(changeRequests.id, requestParts.changeRequestId),
  eq(zones.id, requestParts.zoneId),
  ne(zones.revision, requestParts.zoneRevision),
  IS_WAITING,
);

/** Compares the waiting requests in a zone with it again. A change at other names cannot conflict with a request. */
async function findConflicts(services: Services, zoneName: string): Promise<void> {
  const { db } = services.database;
  const parts = await rowsOf(
    db,
    sql`select ${changeRequests.id} as id, ${zones.revision}::float as revision, exists (
        select from ${changes} join ${changedSets} on change_id = ${changes}.id
        where ${changes}.zone_id = ${zones.id} and ${changes}.id > ${requestParts.zoneRevision}
          and ${changedSets}.name in (select edit->>'name' from jsonb_array_elements(${requestParts.diff}) edit)
      ) as "isTouched"
      from ${requestParts}, ${changeRequests}, ${zones} where ${IS_UNCOMPARED} and ${requestParts.zoneName} = ${zoneName}`,
    z.object({ id: z.string(), revision: z.number(), isTouched: z.boolean() }),
  );
  const markCompared = async (these: typeof parts): Promise<void> => {
    const [first] = these;
    const isOne = and(
      eq(requestParts.zoneName, zoneName),
      isAnyOf(
        requestParts.changeRequestId,
        these.map(({ id }) => id),
        'uuid',
      ),
    );
    // A part that someone is writing stays uncompared, and is found again.
    const unlocked = db
      .select({ id: requestParts.changeRequestId })
      .from(requestParts)
      .where(isOne)
      .for('update', { skipLocked: true });
    if (first)
      await db
        .update(requestParts)
        .set({ zoneRevision: first.revision })
        .where(and(eq(requestParts.zoneName, zoneName), inArray(requestParts.changeRequestId, unlocked)));
  };

  const [touched, untouched] = partition(parts, ({ isTouched }) => isTouched);
  await markCompared(untouched);
  const failures: unknown[] = [];
  for (const part of touched)
    await moveOn(services, and(eq(changeRequests.id, part.id), IS_WAITING), checkForConflicts)
      .then(() => markCompared([part]))
      .catch((error: unknown) => failures.push(error));
  services.jobs.wake();
  // One request that fails must not keep the others from being compared.
  if (failures.length > 0) throw failures[0];
}

/** For a query on parts and their requests: the request waits to change a zone that has been deleted. */
const HAS_LOST_ZONE = sql`${changeRequests.id} = ${requestParts.changeRequestId} and ${changeRequests.state} in ('open', 'scheduled')
  and coalesce(${changeRequests.operation}->>'kind', '') not in ('createZone', 'recoverZone', 'deleteProject')
  and (${requestParts.diff} <> '[]' or ${requestParts.templateUses} <> '[]' or ${requestParts.isWholeZone})
  and not exists (select from ${zones} where ${zones.id} = ${requestParts.zoneId} and ${NOT_DELETED})`;

async function endRequestsInDeletedZone(services: Services, zoneName: string): Promise<void> {
  const inZone = sql`${HAS_LOST_ZONE} and ${requestParts.zoneName} = ${zoneName}`;
  const lost = await rowsOf(
    services.database.db,
    sql`select ${changeRequests.id} as id from ${requestParts}, ${changeRequests} where ${inZone}`,
    z.object({ id: z.string() }),
  );
  for (const { id } of lost)
    await moveOn(
      services,
      and(eq(changeRequests.id, id), sql`exists (select from ${requestParts} where ${inZone})`),
      (context, stored) => end(context, stored, 'conflicted', { problem: `The zone ${zoneName} was deleted.` }),
    );
}

export const requestWorkers = (services: Services): QueueWorker[] => [
  stepWorker(services),
  {
    kind: 'request-conflicts',
    longestBackoffMs: 30_000,
    finds: {
      everyMs: 1000,
      keys: () =>
        sql`select distinct ${requestParts.zoneName} from ${requestParts}, ${changeRequests}, ${zones} where ${IS_UNCOMPARED}
          union select ${requestParts.zoneName} from ${requestParts}, ${changeRequests} where ${HAS_LOST_ZONE}`,
    },
    async run(zoneName) {
      await endRequestsInDeletedZone(services, zoneName);
      await findConflicts(services, zoneName);
    },
  },
  requestMailWorker(services),
];
