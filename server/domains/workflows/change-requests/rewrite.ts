import { and, desc, eq, not, type SQL, sql } from 'drizzle-orm';
import { sortBy } from 'es-toolkit';
import type { Writer } from '../../../context';
import type { SetDiff } from '../../../contract/changes';
import { type SetContent, setId } from '../../../contract/dns/record-sets';
import { isReverseZone } from '../../../contract/dns/reverse-zones';
import type { UseDiff } from '../../../contract/template-uses';
import type { Db } from '../../../db/database';
import type { RequestRow } from '../../../db/tables/change-requests';
import { NOT_DELETED, type ZoneRow, zones } from '../../../db/tables/zones';
import { ValidationError } from '../../../modules/errors';
import { IS_REVERSE } from '../../dns/hierarchy/reverse-zones';
import { isUnchangedSince } from '../../dns/history/undo';
import { commitChange } from '../../dns/records/commit';
import { mayAffectDelegation } from '../../dns/records/follow';
import { desiredSet, planChange } from '../../dns/records/plan';
import { loadSetsInZones, type SetsById } from '../../dns/records/sets';
import type { Loaded } from './store';
import { withLowTtl } from './timing';

export interface ZonePlan {
  zone: ZoneRow;
  diff: SetDiff[];
  current: SetsById;
  templateUses?: UseDiff[];
}

export const hasEdits = ({ diff, templateUses }: Pick<ZonePlan, 'diff' | 'templateUses'>): boolean =>
  diff.length > 0 || Boolean(templateUses?.length);

/**
 * Locks zones in one order, whatever order a request lists them in. As everywhere, a subzone comes before its parent, and
 * reverse zones come last. If a zone has `autoPtr`, all the reverse zones are locked too.
 */
export async function lockZones(db: Db, organizationId: string, which: SQL): Promise<ZoneRow[]> {
  const lock = (isReverse: SQL, among?: SQL): Promise<ZoneRow[]> =>
    db
      .select()
      .from(zones)
      .where(and(eq(zones.organizationId, organizationId), NOT_DELETED, isReverse, among))
      .orderBy(desc(sql`length(${zones.name})`), zones.name)
      .for('no key update');
  const forward = await lock(not(IS_REVERSE), which);
  return [...forward, ...(await lock(IS_REVERSE, forward.some(({ autoPtr }) => autoPtr) ? undefined : which))];
}

/** What a record set contains if nothing but the request has written it. */
export function expectedContent(request: RequestRow, { before, after }: SetDiff): SetContent | null {
  const content = request.state === 'applied' ? after : before;
  return request.hasLowTtls ? withLowTtl(request, content) : content;
}

/**
 * Locks a request's zones, and plans to give each of its record sets the content that `target` returns. A record set
 * that someone else has changed is left out and listed in `problems`.
 */
export async function planRewrite(
  db: Db,
  { request, parts }: Loaded,
  target: (entry: SetDiff) => SetContent | null,
  targetUses: (uses: UseDiff[]) => UseDiff[] = () => [],
): Promise<{ plans: ZonePlan[]; problems: string[] }> {
  const edited = parts.filter(hasEdits);
  const ids = edited.map(({ zoneId }) => zoneId);
  const locked = await lockZones(db, request.organizationId, sql`${zones.id} = any(${sql.param(ids)}::uuid[])`);
  const zoneById = new Map(locked.map((zone) => [zone.id, zone]));
  const setsOf = await loadSetsInZones(
    db,
    edited.map(({ zoneId, diff }) => ({ zoneId, keys: diff })),
  );
  const plans: ZonePlan[] = [];
  const problems: string[] = [];

  for (const { zoneId, zoneName, diff, templateUses } of edited) {
    const [zone, current] = [zoneById.get(zoneId), setsOf(zoneId)];
    if (!zone) {
      problems.push(`The zone ${zoneName} was deleted.`);
      continue;
    }
    const untouched = diff.filter((entry) => {
      const isSame = isUnchangedSince({ ...entry, after: expectedContent(request, entry) }, current.get(setId(entry)));
      if (!isSame) problems.push(`Someone has changed ${setId(entry)} in ${zoneName}.`);
      return isSame;
    });
    try {
      plans.push({
        zone,
        current,
        templateUses: targetUses(templateUses),
        diff: planChange(
          zone,
          current,
          untouched.map((entry) => desiredSet(entry, target(entry))),
          () => false,
        ),
      });
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      problems.push(`In ${zoneName}: ${error.message}`);
    }
  }
  return { plans, problems };
}

export const describeProblems = (problems: string[]): string =>
  problems.slice(0, 3).join(' ') + (problems.length > 3 ? ` There are ${problems.length - 3} more conflicts.` : '');

export const updatesParent = ({ zone, diff, current }: ZonePlan): boolean =>
  mayAffectDelegation(zone.name, diff, current.get('@ NS')?.values);

/** A change may also write its zone's parent and reverse zones. Those go first, or their plans would be out of date. */
export async function commitPlans(call: Writer, plans: ZonePlan[], message: string): Promise<void> {
  for (const plan of sortBy(plans, [({ zone }) => (isReverseZone(zone.name) ? 0 : 1), ({ zone }) => zone.name.length]))
    await commitChange(call, plan.zone, plan.diff, {
      message,
      updatesParent: updatesParent(plan),
      templateUses: plan.templateUses,
    });
}
