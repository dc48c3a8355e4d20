import { and, eq, inArray } from 'drizzle-orm';
import { chunk, differenceBy, partition, sortBy, uniq, uniqBy, xor } from 'es-toolkit';
import type { SetDiff } from '../../../contract/changes';
import type { Finding } from '../../../contract/findings';
import { MOST_PER_PAGE } from '../../../contract/paging';
import type { Db } from '../../../db/database';
import { healthFindings } from '../../../db/tables/health';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import type { HostedZone } from '../../../db/zone-queries';
import { ancestorsOf, subzonesOf } from '../hierarchy/relatives';
import { loadWholeZones } from '../records/sets';
import { affectedNames, examineAll, examineDelegations, examineNames, examineSets, namesOf } from './examination';
import { updateFindings } from './store';
import type { Subzone } from './subzone-rules';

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

/** The findings that a change would add to a zone, errors first. */
async function newFindings(db: Db, { zone, diff, isNew, ...planned }: PlannedChange): Promise<Finding[]> {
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
  if (after.length === 0 || isNew) return added([], after);
  const atNames = names && inArray(healthFindings.name, uniq(after.map(({ name }) => name)));
  const known = await db
    .select({ finding: healthFindings.finding })
    .from(healthFindings)
    .where(and(eq(healthFindings.zoneId, zone.id), atNames));
  return added(
    known.map((row) => row.finding),
    after,
  );
}

/** Up to this many records, reading a zone whole along with others is quicker than examining it by itself. */
const SMALL_ZONE = 100;

/** `newFindings` for locked zones of one organization, by zone ID. */
export async function newFindingsInZones(db: Db, plans: PlannedChange[]): Promise<Map<string, Finding[]>> {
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

  const found = new Map<string, Finding[]>();
  for (const batch of chunk(simple, 200)) {
    const setsOf = await loadWholeZones(
      db,
      batch.map(({ zone }) => zone.id),
    );
    for (const { zone, diff } of batch) {
      const findingsAfter = async (change: SetDiff[]): Promise<Finding[]> =>
        (await examineSets(zone, [], setsOf(zone.id), change)).flatMap(({ findings }) => findings);
      found.set(zone.id, added(await findingsAfter([]), await findingsAfter(diff)));
    }
  }
  for (const plan of others) found.set(plan.zone.id, await newFindings(db, plan));
  return found;
}
