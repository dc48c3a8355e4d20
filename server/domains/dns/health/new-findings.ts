import { and, eq, inArray } from 'drizzle-orm';
import { chunk, differenceBy, partition, sortBy, uniq, uniqBy, xor } from 'es-toolkit';
import type { SetDiff } from '../../../contract/changes';
import type { Finding } from '../../../contract/findings';
import { MOST_PER_PAGE } from '../../../contract/paging';
import type { Db } from '../../../db/database';
import { healthFindings, outsideTargets } from '../../../db/tables/health';
import { NOT_DELETED, type ZoneRow, zones } from '../../../db/tables/zones';
import type { HostedZone } from '../../../db/zone-queries';
import { ancestorsOf, subzonesOf } from '../hierarchy/relatives';
import { loadWholeZones } from '../records/sets';
import { affectedNames, examineAll, examineDelegations, examineNames, examineSets, namesOf } from './examination';
import type { Examined, OutsideTarget } from './examine';
import { updateFindings } from './store';
import type { Subzone } from './subzone-rules';
import { findDangling } from './target-findings';
import { overflowFinding } from './transfer-limits';

const keyOf = ({ rule, name, type, message }: Finding): string => `${rule} ${name} ${type} ${message}`;

const added = (before: Finding[], after: Finding[]): Finding[] =>
  sortBy(differenceBy(uniqBy(after, keyOf), before, keyOf), ['severity']).slice(0, MOST_PER_PAGE);

export interface PlannedChange {
  /** It must be locked. */
  zone: HostedZone;
  diff: SetDiff[];
  /** The zone is being created or recovered, so all its findings are new. */
  isNew: boolean;
  /** Loads its subzones as they will be. */
  subzones: () => Promise<Subzone[]>;
}

/** What a change adds to a zone: findings, errors first, and targets that the zone does not answer for. */
type Added = Pick<Examined, 'findings' | 'targets'>;

/** A large import is not looked up in full. Its other findings follow once it is saved. */
const MOST_TARGETS = 1000;

const targetId = ({ name, type, target }: OutsideTarget): string => `${name} ${type} ${target}`;

const newTargets = (before: OutsideTarget[], after: Examined[]): OutsideTarget[] =>
  differenceBy(
    after.flatMap(({ targets }) => targets),
    before,
    targetId,
  ).slice(0, MOST_TARGETS);

async function newFindings(db: Db, { zone, diff, isNew, ...planned }: PlannedChange): Promise<Added> {
  const subzones = await planned.subzones();
  const stored = isNew ? undefined : await subzonesOf(db, zone.name);
  if (stored) await updateFindings(db, zone, stored);
  const keepsSubzones = stored && xor(namesOf(stored), namesOf(subzones)).length === 0;
  const names = keepsSubzones ? await affectedNames(db, zone, diff) : undefined;
  const examined = await (names ? examineNames(db, zone, subzones, names, diff) : examineAll(db, zone, subzones, diff));
  const after = [
    ...examined.flatMap(({ findings }) => findings),
    ...(await examineDelegations(db, zone, subzones, diff)),
  ];
  const { zoneId, name, type, target } = outsideTargets;
  const knownTargets =
    !isNew && examined.some((each) => each.targets.length > 0)
      ? await db
          .select({ name, type, target })
          .from(outsideTargets)
          .where(and(eq(zoneId, zone.id), names && inArray(name, names)))
      : [];
  const targets = newTargets(knownTargets, examined);
  if (after.length === 0 || isNew) return { findings: added([], after), targets };
  const atNames = names && inArray(healthFindings.name, uniq(after.map((finding) => finding.name)));
  const known = await db
    .select({ finding: healthFindings.finding })
    .from(healthFindings)
    .where(and(eq(healthFindings.zoneId, zone.id), atNames));
  return {
    findings: added(
      known.map((row) => row.finding),
      after,
    ),
    targets,
  };
}

/** Up to this many records, reading a zone whole along with others is quicker than examining it by itself. */
const SMALL_ZONE = 100;

/**
 * The findings that changes add to locked zones of one organization, by zone ID. With `changeIn`, which gives any zone's
 * planned edits, new targets are also looked up in the other zones.
 */
export async function newFindingsInZones(
  db: Db,
  plans: PlannedChange[],
  changeIn?: (zone: ZoneRow) => SetDiff[],
): Promise<Map<string, Finding[]>> {
  const organizationId = plans[0]?.zone.organizationId;
  const names =
    organizationId && plans.length > 10 && !plans.some(({ isNew }) => isNew)
      ? await db
          .select({ name: zones.name })
          .from(zones)
          .where(and(eq(zones.organizationId, organizationId), NOT_DELETED))
      : undefined;
  const parents = new Set(names?.flatMap(({ name }) => ancestorsOf(name)));
  const [simple, others] = partition(
    plans,
    ({ zone }) => Boolean(names) && zone.recordCount <= SMALL_ZONE && !parents.has(zone.name),
  );

  const found = new Map<string, Added>();
  for (const batch of chunk(simple, 200)) {
    const setsOf = await loadWholeZones(
      db,
      batch.map(({ zone }) => zone.id),
    );
    for (const { zone, diff } of batch) {
      const before = await examineSets(zone, [], setsOf(zone.id));
      const after = await examineSets(zone, [], setsOf(zone.id), diff);
      found.set(zone.id, {
        findings: added(
          before.flatMap(({ findings }) => findings),
          after.flatMap(({ findings }) => findings),
        ),
        targets: newTargets(
          before.flatMap(({ targets }) => targets),
          after,
        ),
      });
    }
  }
  for (const plan of others) found.set(plan.zone.id, await newFindings(db, plan));

  for (const { zone, diff } of plans) {
    const overflow = await overflowFinding(db, zone, diff);
    if (overflow) found.get(zone.id)?.findings.unshift(overflow);
  }
  const pointing = [...found].flatMap(([zoneId, { targets }]) => targets.map((target) => ({ ...target, zoneId })));
  if (changeIn && organizationId)
    for (const [{ zoneId }, finding] of await findDangling(db, organizationId, pointing, changeIn))
      found.get(zoneId)?.findings.unshift(finding);
  return new Map([...found].map(([zoneId, { findings }]) => [zoneId, findings]));
}
