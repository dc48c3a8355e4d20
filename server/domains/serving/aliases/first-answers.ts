import { and, eq, not, sql } from 'drizzle-orm';
import { chunk } from 'es-toolkit';
import type { SetData, SetKey } from '../../../contract/dns/record-sets';
import type { Db } from '../../../db/database';
import { isAnyOf } from '../../../db/rows';
import { type AliasAnswer, aliasAnswers, hasAddresses } from '../../../db/tables/aliases';
import type { ZoneRow } from '../../../db/tables/zones';
import { postponeJobs } from '../../core/jobs/queue';
import { derivesSets } from '../../dns/records/derived';
import type { Target } from '../powerdns/target';
import type { Snapshot } from '../publishing/snapshot';

/* The publisher looks up no target itself, because a resolver that is silent would then hold up other zones. */

/** After this long, the zone's other changes are published without the ALIAS. */
const LONGEST_WAIT_MS = 3000;

const answersOf = async (db: Db, zone: ZoneRow): Promise<Map<string, AliasAnswer>> =>
  new Map(
    (await db.select().from(aliasAnswers).where(eq(aliasAnswers.zoneId, zone.id))).map((answer) => [
      answer.name,
      answer,
    ]),
  );

/** Asks for the first lookup of each new target in a snapshot. Returns true if it has postponed the snapshot's jobs for that. */
export async function waitsForLookups({ db, jobs }: Target, zone: ZoneRow, snapshot: Snapshot): Promise<boolean> {
  const aliases = [...snapshot.sets.values()].filter(derivesSets);
  if (aliases.length === 0) return false;
  const answers = await answersOf(db, zone);
  const fresh = aliases.filter(({ name, values }) => answers.get(name)?.target !== values[0]);
  const isAwaited = (answer: AliasAnswer | undefined): boolean =>
    answer !== undefined &&
    !hasAddresses(answer) &&
    !answer.error &&
    Date.now() - answer.answeredAt.getTime() < LONGEST_WAIT_MS;
  if (fresh.length === 0 && !aliases.some(({ name }) => isAwaited(answers.get(name)))) return false;

  await postponeJobs(db, snapshot.jobs, fresh.length > 0 ? LONGEST_WAIT_MS : 500);
  const unanswered = { addresses: { A: [], AAAA: [] }, answeredAt: new Date(), refreshAt: new Date(), error: null };
  for (const batch of chunk(fresh, 2000))
    await db
      .insert(aliasAnswers)
      .values(batch.map(({ name, values: [target = ''] }) => ({ zoneId: zone.id, name, target, ...unanswered })))
      .onConflictDoUpdate({
        target: [aliasAnswers.zoneId, aliasAnswers.name],
        set: { target: sql`excluded.target`, ...unanswered },
      });
  jobs.wake('refresh-aliases');
  return true;
}

/** Says why each of these ALIAS records has no addresses yet. */
export async function whyUnresolved(
  db: Db,
  zone: ZoneRow,
  aliases: SetData[],
): Promise<(SetKey & { reason: string })[]> {
  const answers = aliases.length > 0 ? await answersOf(db, zone) : undefined;
  return aliases.map(({ name, type, values }) => ({
    name,
    type,
    reason: answers?.get(name)?.error ?? `The resolver has not yet answered for ${values[0]}`,
  }));
}

/** Deletes the answers at these names, or at all names, that no ALIAS record needs any longer. */
export async function forgetUnusedAnswers(db: Db, zone: ZoneRow, needed: SetKey[], names?: string[]): Promise<void> {
  const isNeeded = isAnyOf(
    aliasAnswers.name,
    needed.map(({ name }) => name),
    'text',
  );
  await db
    .delete(aliasAnswers)
    .where(and(eq(aliasAnswers.zoneId, zone.id), names && isAnyOf(aliasAnswers.name, names, 'text'), not(isNeeded)));
}
