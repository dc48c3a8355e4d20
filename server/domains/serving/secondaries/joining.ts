import { and, eq, type SQL, sql } from 'drizzle-orm';
import { type Call, inTransaction } from '../../../context';
import { listSome } from '../../../contract/text';
import { hosting } from '../../../db/tables/hosting';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import { NotFoundError } from '../../../modules/errors';
import { requireOperator } from '../../core/access/enter';
import { logOperatorAction } from '../../core/activity/record';
import { addJobs } from '../../core/jobs/queue';
import { requireSecondaries, requireTarget, type Target } from '../powerdns/target';

/* An adopted zone keeps its own transfer settings, until the operator has it join the catalog. */

/** A zone can be in only one catalog, and the secondaries of the other one would drop it. */
const mayJoin = (): SQL | undefined =>
  and(
    NOT_DELETED,
    eq(hosting.isAdopted, true),
    eq(hosting.isInCatalog, false),
    sql`${hosting.settings}->>'catalog' = ''`,
  );

export async function listOutsideCatalog({ db, servers }: Target): Promise<string[]> {
  if (servers.secondaries.length === 0) return [];
  const rows = await db
    .select({ name: zones.name })
    .from(zones)
    .innerJoin(hosting, eq(hosting.zoneId, zones.id))
    .where(mayJoin())
    .orderBy(zones.name)
    .limit(100);
  return rows.map(({ name }) => name);
}

export async function joinCatalog(outer: Call, connected: Target | undefined, name: string | undefined): Promise<void> {
  requireOperator(outer);
  const target = requireTarget(connected);
  requireSecondaries(target);
  await inTransaction(outer, async (call) => {
    const joined = await call.db
      .update(hosting)
      .set({ isInCatalog: true, transferSetup: '' })
      .from(zones)
      .where(and(eq(hosting.zoneId, zones.id), mayJoin(), name === undefined ? undefined : eq(zones.name, name)))
      .returning({ name: zones.name });
    if (joined.length === 0) throw new NotFoundError('adopted zone that is in no catalog');
    await addJobs(
      call.db,
      joined.map(({ name: key }) => ({ kind: 'set-up-zone', key })),
    );
    await logOperatorAction(call, { action: 'zone.joinedCatalog', name: listSome(joined.map((zone) => zone.name)) });
  });
}
