import { and, eq, not } from 'drizzle-orm';
import { chunk, memoize } from 'es-toolkit';
import type { SetData, SetKey } from '../../../contract/dns/record-sets';
import type { Db } from '../../../db/database';
import { isAnyOf } from '../../../db/rows';
import { aliasAnswers } from '../../../db/tables/aliases';
import type { ZoneRow } from '../../../db/tables/zones';
import type { Target } from '../powerdns/target';
import { answerColumns, lookUp, LOOKUPS_AT_ONCE } from './lookup';

/** Looks up the targets of these ALIAS records and stores the answers. Returns the records for which that failed. */
export async function storeFirstAnswers(
  target: Target,
  zone: ZoneRow,
  aliases: SetData[],
): Promise<(SetKey & { reason: string })[]> {
  const unresolved: (SetKey & { reason: string })[] = [];
  const lookUpOnce = memoize((host: string) => lookUp(target, zone, host));
  for (const batch of chunk(aliases, LOOKUPS_AT_ONCE)) {
    await Promise.all(
      batch.map(async ({ name, type, values: [host = ''] }) => {
        const found = await lookUpOnce(host);
        if ('error' in found) return void unresolved.push({ name, type, reason: found.error });
        const answer = { zoneId: zone.id, name, target: host, ...answerColumns(found) };
        await target.db
          .insert(aliasAnswers)
          .values(answer)
          .onConflictDoUpdate({ target: [aliasAnswers.zoneId, aliasAnswers.name], set: answer });
      }),
    );
  }
  return unresolved;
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
