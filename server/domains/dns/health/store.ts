import { and, eq, gt, inArray, type SQL, sql } from 'drizzle-orm';
import { chunk, isEqual, sumBy } from 'es-toolkit';
import type { SetDiff } from '../../../contract/changes';
import { sortKey } from '../../../contract/dns/names';
import type { Finding } from '../../../contract/findings';
import type { Db } from '../../../db/database';
import { asJsonb } from '../../../db/rows';
import { healthDependencies, healthFindings, healthStates, outsideTargets } from '../../../db/tables/health';
import { changedSets, changes } from '../../../db/tables/records';
import type { ZoneRow } from '../../../db/tables/zones';
import type { HostedZone } from '../../../db/zone-queries';
import { hashOf } from '../../../modules/secrets';
import { loadNameservers } from '../records/nameservers';
import { diffColumns, loadSetsAt } from '../records/sets';
import {
  affectedNames,
  examineAll,
  examineDelegations,
  examineNames,
  MOST_NAMES,
  withDelegations,
} from './examination';
import { type Examined, RULES_VERSION } from './examine';
import { relativeName } from './partial-nodes';

const stateOf = (zone: ZoneRow, subzones: HostedZone[]): typeof healthStates.$inferSelect => ({
  zoneId: zone.id,
  lastChange: zone.lastChange,
  basis: hashOf([RULES_VERSION, ...subzones.map(({ name }) => name)].join()),
  delegations: hashOf(
    [zone.dnssec, ...subzones.map(({ revision, dnssec, ds, unsignAt }) => [revision, dnssec, ds, unsignAt])].join(),
  ),
});

export const positionOf = ({ severity, name, type, rule, message }: Finding): string =>
  [severity, sortKey(name), type, rule, hashOf(message).slice(0, 16)].join('\t');

async function insertFindings(db: Db, zoneId: string, findings: Finding[], isAboutDelegation: boolean): Promise<void> {
  for (const batch of chunk(findings, 2000)) {
    const rows = batch.map((finding) => ({
      zoneId,
      name: finding.name,
      position: positionOf(finding),
      finding,
      isAboutDelegation,
    }));
    await db.insert(healthFindings).values(rows).onConflictDoNothing();
  }
}

/** Replaces what is stored for `names`, or for the whole zone if they are not given. */
async function saveExamined(db: Db, zone: ZoneRow, examined: Examined[], names?: string[]): Promise<void> {
  const ofNames = (table: typeof healthFindings | typeof healthDependencies | typeof outsideTargets): SQL | undefined =>
    and(eq(table.zoneId, zone.id), names && inArray(table.name, names));
  await db.delete(healthFindings).where(and(ofNames(healthFindings), eq(healthFindings.isAboutDelegation, false)));
  await db.delete(healthDependencies).where(ofNames(healthDependencies));
  await insertFindings(
    db,
    zone.id,
    examined.flatMap(({ findings }) => findings),
    false,
  );

  for (const batch of chunk(
    examined.filter(({ dependencies }) => dependencies.length > 0),
    5000,
  )) {
    const rows = batch.flatMap(({ name, dependencies }) =>
      dependencies.map((each) => ({ name, target: sortKey(relativeName(each, zone.name)) })),
    );
    await db.execute(sql`insert into ${healthDependencies} (zone_id, name, target)
      select ${zone.id}, name, target from jsonb_to_recordset(${JSON.stringify(rows)}::text::jsonb) as dependency(name text, target text)`);
  }
  await db.delete(outsideTargets).where(ofNames(outsideTargets));
  for (const batch of chunk(
    examined.flatMap(({ targets }) => targets),
    5000,
  )) {
    const rows = batch.map((each) => ({ ...each, key: sortKey(each.target.slice(0, -1)) }));
    await db.execute(sql`insert into ${outsideTargets} (zone_id, name, type, target, target_key)
      select ${zone.id}, name, type, target, key from jsonb_to_recordset(${asJsonb(rows)}) as row(name text, type text, target text, key text)`);
  }
  // The embedded database never runs ANALYZE by itself.
  if (examined.length > 5000)
    await db.execute(sql`analyze (skip_locked) ${healthDependencies}, ${healthFindings}, ${outsideTargets}`);
}

/** Undefined if there are too many to be worth reading. */
export async function editsSince(
  db: Db,
  zone: ZoneRow,
  { lastChange }: { lastChange: number },
): Promise<SetDiff[] | undefined> {
  const later = await db
    .select({ id: changes.id, summary: changes.summary })
    .from(changes)
    .where(and(eq(changes.zoneId, zone.id), gt(changes.number, lastChange)))
    .limit(MOST_NAMES + 1);
  if (sumBy(later, ({ summary }) => summary.added + summary.changed + summary.removed) > MOST_NAMES) return undefined;
  return db
    .select(diffColumns)
    .from(changedSets)
    .where(
      inArray(
        changedSets.changeId,
        later.map(({ id }) => id),
      ),
    );
}

/**
 * Brings a zone's stored findings up to date, in the caller's transaction. It examines only what the changes since the
 * last time can affect. The zone must be locked, so that it does not change meanwhile.
 */
export async function updateFindings(db: Db, zone: HostedZone, subzones: HostedZone[]): Promise<void> {
  const state = stateOf(zone, subzones);
  const [saved] = await db.select().from(healthStates).where(eq(healthStates.zoneId, zone.id));
  if (isEqual(saved, state)) return;
  await db.insert(healthStates).values(state).onConflictDoUpdate({ target: healthStates.zoneId, set: state });

  const edits = saved?.basis === state.basis ? await editsSince(db, zone, saved) : undefined;
  const names = edits && (await affectedNames(db, zone, edits));
  await saveExamined(
    db,
    zone,
    await (names ? examineNames(db, zone, subzones, names) : examineAll(db, zone, subzones)),
    names,
  );

  if (subzones.length === 0 && saved?.basis === state.basis) return;
  await db
    .delete(healthFindings)
    .where(and(eq(healthFindings.zoneId, zone.id), eq(healthFindings.isAboutDelegation, true)));
  const delegated = await withDelegations(zone, subzones, ({ id, name }) =>
    loadNameservers(name, (keys) => loadSetsAt(db, id, keys)),
  );
  await insertFindings(db, zone.id, await examineDelegations(db, zone, delegated), true);
}
