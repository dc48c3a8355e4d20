import { and, desc, eq, gt, isNotNull, sql } from 'drizzle-orm';
import { chunk, compact, uniq } from 'es-toolkit';
import type { Writer } from '../../../context';
import type { UseDiff } from '../../../contract/template-uses';
import type { Db } from '../../../db/database';
import { asJsonb, isAnyOf } from '../../../db/rows';
import { changes } from '../../../db/tables/records';
import { templateUses } from '../../../db/tables/templates';
import { zones } from '../../../db/tables/zones';
import { announceInZone } from '../../core/events/announce';

export const undoneUses = (diffs: UseDiff[]): UseDiff[] =>
  diffs.map(({ before, after }) => ({ before: after, after: before })).toReversed();

/** Of several entries for one use in a zone, the last counts. */
export async function writeUses({ db, requestId }: Writer, diffs: (UseDiff & { zoneId: string })[]): Promise<void> {
  const touched = diffs.flatMap(({ zoneId, before, after }) =>
    compact([before, after]).map(({ id }) => ({ zoneId, id })),
  );
  if (touched.length === 0) return;
  await db
    .delete(templateUses)
    .where(
      sql`(${templateUses.zoneId}, ${templateUses.id}) in (select * from jsonb_to_recordset(${asJsonb(touched)}) as touched("zoneId" uuid, id text))`,
    );
  const last = new Map(diffs.map((diff) => [`${diff.zoneId} ${(diff.after ?? diff.before)?.id}`, diff]));
  const rows = [...last.values()].flatMap(({ zoneId, after: state }) =>
    state ? [{ zoneId, id: state.id, templateId: state.templateId, state }] : [],
  );
  for (const batch of chunk(rows, 5000)) await db.insert(templateUses).values(batch);
  const zoneIds = uniq(touched.map(({ zoneId }) => zoneId));
  await announceInZone(db, isAnyOf(zones.id, zoneIds, 'uuid'), { type: 'zone.templates', requestId });
}

/** What takes back everything that a zone's changes after number `since` did to its templates. */
export async function usesUndoneSince(db: Db, zoneId: string, since: number): Promise<UseDiff[]> {
  const later = await db
    .select({ diffs: changes.templateUses })
    .from(changes)
    .where(and(eq(changes.zoneId, zoneId), gt(changes.number, since), isNotNull(changes.templateUses)))
    .orderBy(desc(changes.number));
  return later.flatMap(({ diffs }) => undoneUses(diffs ?? []));
}
