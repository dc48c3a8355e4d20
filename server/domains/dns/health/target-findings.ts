import { and, eq, gte, lt, not, or, type SQL, sql } from 'drizzle-orm';
import { chunk, groupBy, uniq } from 'es-toolkit';
import type { SetDiff } from '../../../contract/changes';
import { APEX, sortKey } from '../../../contract/dns/name-order';
import type { Finding } from '../../../contract/findings';
import type { Db } from '../../../db/database';
import { asJsonb, isAnyOf } from '../../../db/rows';
import { outsideTargets } from '../../../db/tables/health';
import { NOT_DELETED, type ZoneRow, zones } from '../../../db/tables/zones';
import { withAncestors } from '../hierarchy/relatives';
import type { OutsideTarget } from './examine';
import { hasAddress } from './name-rules';
import { PartialNodes } from './partial-nodes';
import { positionOf } from './store';
import { type Node, ZoneTree } from './zone-tree';

/* Findings about targets that are in a subzone, or in another zone of the organization. */

const BATCH = 1000;

type Pointing = OutsideTarget & { zoneId: string };

const zonesAround = (target: string): string[] => withAncestors(target.slice(0, -1));

/** Its reader may have no access to the other zone, so the message says only what any resolver would. */
function problemOf({ type, target }: OutsideTarget, node: Node | 'elsewhere'): string | undefined {
  if (node === 'elsewhere' || node.CNAME) return undefined;
  if (Object.keys(node).length === 0) return `It points to ${target} which does not exist in its zone.`;
  return type === 'CNAME' || hasAddress(node) ? undefined : `It points to ${target} which has no A or AAAA record.`;
}

/** Looks each target up in the organization's zone that answers for it. `changeIn` gives that zone's planned edits. */
export async function findDangling<Row extends Pointing>(
  db: Db,
  organizationId: string,
  rows: Row[],
  changeIn: (zone: ZoneRow) => SetDiff[] = () => [],
): Promise<Map<Row, Finding>> {
  const found = new Map<Row, Finding>();
  if (rows.length === 0) return found;
  const candidates = uniq(rows.flatMap(({ target }) => zonesAround(target)));
  const around = await db
    .select()
    .from(zones)
    .where(and(NOT_DELETED, isAnyOf(zones.name, candidates, 'text')));
  const zoneNamed = new Map(around.map((zone) => [zone.name, zone]));
  const rowsIn = groupBy(rows, ({ target }) => zonesAround(target).find((name) => zoneNamed.has(name)) ?? '');

  for (const zone of around.filter((each) => each.organizationId === organizationId)) {
    const pointing =
      (Object.hasOwn(rowsIn, zone.name) ? rowsIn[zone.name] : undefined)?.filter(({ zoneId }) => zoneId !== zone.id) ??
      [];
    const nodes = new PartialNodes(db, zone, changeIn(zone));
    const tree = new ZoneTree(zone.name, nodes);
    const problems = await nodes.settle(() => pointing.map((row) => problemOf(row, tree.resolve(row.target))));
    for (const [index, row] of pointing.entries()) {
      const message = problems[index];
      if (message)
        found.set(row, { rule: 'dangling-target', severity: 'error', name: row.name, type: row.type, message });
    }
  }
  return found;
}

const isAtOrBelow = (name: string): SQL | undefined =>
  and(gte(outsideTargets.targetKey, sortKey(name)), lt(outsideTargets.targetKey, `${sortKey(name)}!`));

/** The targets in a zone that these edits can affect: those below the same first label. Without edits, all of them. */
function targetsAffectedBy(zone: ZoneRow, edits: SetDiff[] | undefined): SQL | undefined {
  const labels = uniq(edits?.map(({ name }) => name.slice(name.lastIndexOf('.') + 1)) ?? ['*']);
  const reachesAll =
    labels.length > 20 || labels.includes('*') || labels.includes('') || edits?.some(({ type }) => type === 'DNAME');
  if (reachesAll) return isAtOrBelow(zone.name);
  return or(
    ...labels.map((label) =>
      label === APEX ? eq(outsideTargets.targetKey, sortKey(zone.name)) : isAtOrBelow(`${label}.${zone.name}`),
    ),
  );
}

/**
 * Checks a zone's new targets, and the targets in it that its edits can affect. Returns the IDs of the zones whose
 * findings have changed.
 */
export function updateTargetFindings(database: Db, zone: ZoneRow, edits: SetDiff[] | undefined): Promise<string[]> {
  const { zoneId, name, type, target, isChecked, position } = outsideTargets;
  const { organizationId } = zone;
  return database.transaction(async (db) => {
    await db.execute(sql`select pg_advisory_xact_lock(hashtextextended(${`target findings ${organizationId}`}, 0))`);
    const rows = await db
      .select({ zoneId, name, type, target, isChecked, position })
      .from(outsideTargets)
      .innerJoin(zones, eq(zones.id, zoneId))
      .where(
        and(
          eq(zones.organizationId, organizationId),
          or(and(eq(zoneId, zone.id), not(isChecked)), targetsAffectedBy(zone, edits)),
        ),
      );

    const changed = new Set<string>();
    for (const batch of chunk(rows, BATCH)) {
      const found = await findDangling(db, organizationId, batch);
      const updates = batch.flatMap((row) => {
        const finding = found.get(row);
        const now = finding ? positionOf(finding) : null;
        if (now !== row.position) changed.add(row.zoneId);
        return row.isChecked && now === row.position ? [] : [{ ...row, position: now, finding }];
      });
      if (updates.length > 0) await saveChecked(db, updates);
    }
    return [...changed];
  });
}

/** A row that an examination is replacing is skipped. Its replacement is not checked yet, so it gets its turn. */
async function saveChecked(
  db: Db,
  updates: (Pointing & { position: string | null; finding?: Finding })[],
): Promise<void> {
  await db.execute(sql`
    update ${outsideTargets} stored set is_checked = true, position = checked.position, finding = checked.finding
    from (
      select given.position, given.finding, (
        select ctid from ${outsideTargets} where zone_id = given."zoneId" and name = given.name and type = given.type and target = given.target
        for update skip locked
      ) as place
      from jsonb_to_recordset(${asJsonb(updates)})
        as given("zoneId" uuid, name text collate "C", type text collate "C", target text collate "C", position text, finding jsonb)
    ) checked
    where stored.ctid = checked.place`);
}
