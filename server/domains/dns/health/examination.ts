import { and, eq, gt, gte, inArray, lt, or } from 'drizzle-orm';
import { uniq } from 'es-toolkit';
import type { SetDiff } from '../../../contract/changes';
import { APEX, isWithin, sortKey } from '../../../contract/dns/names';
import { type SetData, setId } from '../../../contract/dns/record-sets';
import type { Finding } from '../../../contract/findings';
import type { Db } from '../../../db/database';
import { healthDependencies } from '../../../db/tables/health';
import { recordSets } from '../../../db/tables/records';
import type { ZoneRow } from '../../../db/tables/zones';
import type { HostedZone } from '../../../db/zone-queries';
import { forEachInTurns } from '../../../modules/turns';
import { delegationOf, glueHosts } from '../hierarchy/delegation';
import { withAncestors } from '../hierarchy/relatives';
import { firstSetsWithin, loadSets, type SetsById } from '../records/sets';
import { type Examined, examineName } from './examine';
import { PartialNodes, relativeName } from './partial-nodes';
import { delegationFindings, type Subzone } from './subzone-rules';
import { AllNodes, ZoneTree } from './zone-tree';

/** Above this many names, examining the whole zone is quicker than finding out what a change affects. */
export const MOST_NAMES = 1000;

type Named = Pick<ZoneRow, 'name'>;

export const namesOf = (subzones: Named[]): string[] => subzones.map(({ name }) => name);

/** Examines every name of a zone, as it would be after `change`. Other requests get their turns meanwhile. */
export async function examineAll(
  db: Db,
  zone: ZoneRow,
  subzones: Named[],
  change: SetDiff[] = [],
): Promise<Examined[]> {
  return examineSets(zone, subzones, await loadSets(db, zone.id), change);
}

/** Like `examineAll`, for record sets that are already loaded. It applies `change` to `sets`. */
export async function examineSets(
  zone: ZoneRow,
  subzones: Named[],
  sets: Map<string, SetData>,
  change: SetDiff[] = [],
): Promise<Examined[]> {
  await forEachInTurns(change, ({ name, type, after }) => {
    if (after) sets.set(setId({ name, type }), { name, type, ...after });
    else sets.delete(setId({ name, type }));
  });
  const [nodes, names] = [new AllNodes(zone.name), new Set<string>()];
  await forEachInTurns(sets.values(), (set) => {
    nodes.add(set);
    names.add(set.name);
  });
  const tree = new ZoneTree(zone.name, nodes, namesOf(subzones));
  const examined: Examined[] = [];
  await forEachInTurns(names, (name) => examined.push(examineName(name, tree)));
  return examined;
}

export function examineNames(
  db: Db,
  zone: ZoneRow,
  subzones: Named[],
  names: string[],
  change: SetDiff[] = [],
): Promise<Examined[]> {
  const nodes = new PartialNodes(db, zone, change);
  const tree = new ZoneTree(zone.name, nodes, namesOf(subzones));
  return nodes.settle(() => names.map((name) => examineName(name, tree)));
}

/** Adds to each subzone the delegation that its parent should have. */
export async function withDelegations(
  parent: ZoneRow,
  rows: HostedZone[],
  nameserversOf: (subzone: ZoneRow) => Promise<SetsById>,
): Promise<Subzone[]> {
  const subzones: Subzone[] = [];
  for (const row of rows)
    subzones.push({ ...row, delegation: delegationOf(row.name, await nameserversOf(row), parent.name) });
  return subzones;
}

export async function examineDelegations(
  db: Db,
  zone: HostedZone,
  subzones: Subzone[],
  change: SetDiff[] = [],
): Promise<Finding[]> {
  if (subzones.length === 0) return [];
  const nodes = new PartialNodes(db, zone, change);
  const tree = new ZoneTree(zone.name, nodes);
  return nodes.settle(() => subzones.flatMap((subzone) => [...delegationFindings(zone, subzone, tree)]));
}

/**
 * The names whose findings these edits can change: their own, and those that depend on them. The stored dependencies
 * must be from before the edits. Undefined if the whole zone must be examined.
 */
export async function affectedNames(db: Db, zone: ZoneRow, edits: SetDiff[]): Promise<string[] | undefined> {
  // A name that has the zone's name twice is stored in absolute form, which sorts outside the tree.
  const hasDoubledName =
    edits.some(({ name }) => name.endsWith('.')) ||
    (await loadSets(db, zone.id, and(gte(recordSets.sortKey, ' '), lt(recordSets.sortKey, '!')))).size > 0;
  const cuts = edits
    .filter(({ name, type }) => type === 'DNAME' || (type === 'NS' && name !== APEX))
    .map(({ name }) => name);
  if (edits.length > MOST_NAMES || cuts.length > 20 || cuts.includes(APEX) || hasDoubledName) return undefined;

  // An address below a delegation is served only while an NS record names it.
  const hosts = edits
    .filter(({ type }) => type === 'NS')
    .flatMap(({ before, after }) => [...(before?.values ?? []), ...(after?.values ?? [])]);
  const glue = glueHosts(zone.name, hosts).map((host) => relativeName(host, zone.name));
  if (glue.some((name) => isWithin(name, zone.name))) return undefined;
  const belowCuts = cuts.length > 0 ? [...(await firstSetsWithin(db, zone.id, cuts, MOST_NAMES + 1)).values()] : [];

  const { zoneId, name, target } = healthDependencies;
  const atOrAbove = uniq(edits.flatMap((edit) => withAncestors(edit.name)).map(sortKey));
  const belowCut = cuts.map((cut) => and(gt(target, sortKey(cut)), lt(target, `${sortKey(cut)}!`)));
  const dependents = await db
    .select({ name })
    .from(healthDependencies)
    .where(and(eq(zoneId, zone.id), or(inArray(target, atOrAbove), ...belowCut)))
    .limit(MOST_NAMES + 1);

  const names = [...glue, ...[...edits, ...belowCuts.flat(), ...dependents].map((each) => each.name)];
  return names.length > MOST_NAMES ? undefined : uniq(names);
}
