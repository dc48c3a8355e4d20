import { and, eq, inArray } from 'drizzle-orm';
import { uniq } from 'es-toolkit';
import { setId, type SetKey } from '../../../contract/dns/record-sets';
import type { Db } from '../../../db/database';
import { refusedSets } from '../../../db/tables/publishing';
import type { InZone } from '../../core/access/enter';
import { derivesSets } from './derived';

/** Why PowerDNS refused each of these record sets, by `setId`. Record sets that it accepted are left out. */
export async function refusalsAmong(
  db: Db,
  { zone, hasRefusedSets }: InZone,
  sets: SetKey[],
): Promise<Map<string, string>> {
  if (!hasRefusedSets) return new Map();
  const atNames = inArray(refusedSets.name, uniq(sets.map(({ name }) => name)));
  const refused = await db
    .select()
    .from(refusedSets)
    .where(and(eq(refusedSets.zoneId, zone.id), atNames));
  const ids = new Set(sets.map(setId));
  return new Map(refused.filter((set) => ids.has(setId(set))).map((set) => [setId(set), set.reason]));
}

/** PowerDNS's reason can quote other records, so a caller who may not read the whole zone gets this text. */
export const HIDDEN_REASON = 'Ask someone who can read the whole zone for the reason.';

export const describeRefusal = (set: SetKey & { reason: string }): string =>
  derivesSets(set) ? `${setId(set)} is not served: ${set.reason}` : `PowerDNS refused ${setId(set)}: ${set.reason}`;
