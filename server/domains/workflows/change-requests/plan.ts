import { eq, sql } from 'drizzle-orm';
import { sumBy } from 'es-toolkit';
import type { Call, Clearance } from '../../../context';
import type { SetDiff } from '../../../contract/changes';
import { formatCount } from '../../../contract/dns/limits';
import { isReverseZone } from '../../../contract/dns/reverse-zones';
import { type Operation, REQUEST_LIMITS, type ZoneEdits } from '../../../contract/proposals';
import { projects } from '../../../db/tables/projects';
import { type ZoneRow, zones } from '../../../db/tables/zones';
import { AppError, NotFoundError, ValidationError } from '../../../modules/errors';
import { type InOrganization, may, requirePermission } from '../../core/access/enter';
import { skipsReview } from '../../core/access/review';
import { assertUnchanged, planEdits, readEdits } from '../../dns/changes/plan-edits';
import { newFindingsInZones } from '../../dns/health/service';
import { loadSetsInZones } from '../../dns/records/sets';
import { accessTo } from '../../dns/subzones/service';
import { runOperation } from './operations';
import { commitPlans, hasEdits, lockZones, updatesParent, type ZonePlan } from './rewrite';
import { setsOf } from './rights';
import type { Part } from './store';

/** Says which of the request's zones an error is about. */
function inZone<T>(index: number, name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    const details = error.details?.map(({ field, message }) => ({ field: `zones.${index}.${field}`, message }));
    throw new AppError(error.code, `${name}: ${error.message}`, details);
  }
}

/** Locks the zones, and checks the edits as the route for one zone would. */
export async function planZones(
  call: Call,
  access: InOrganization,
  typed: ZoneEdits[],
  checksVersions: boolean,
): Promise<ZonePlan[]> {
  const names = typed.map(({ name }) => name);
  const locked = await lockZones(
    call.db,
    access.organization.id,
    sql`${zones.name} = any(${sql.param(names)}::text[])`,
  );
  const byName = new Map(locked.map((zone) => [zone.name, zone]));
  const checked = typed.map(({ name, edits, templateUses }, index) =>
    inZone(index, name, () => {
      const zone = byName.get(name);
      if (!zone || !may(accessTo(access, zone), 'zones.read')) throw new NotFoundError('zone');
      if (names.indexOf(name) < index)
        throw new ValidationError([
          { field: 'name', message: 'This zone is listed twice. Give all its edits together.' },
        ]);
      if (templateUses?.length) requirePermission(accessTo(access, zone), 'records.write');
      return { zone, templateUses, edits: readEdits(accessTo(access, zone), edits, name) };
    }),
  );
  const setsIn = await loadSetsInZones(
    call.db,
    checked.map(({ zone, edits }) => ({ zoneId: zone.id, keys: edits })),
  );
  return checked
    .map(({ zone, edits, templateUses }, index) =>
      inZone(index, zone.name, () => {
        const current = setsIn(zone.id);
        if (checksVersions) assertUnchanged(edits, current);
        return { zone, current, templateUses, diff: planEdits(accessTo(access, zone), zone, current, edits) };
      }),
    )
    .filter(hasEdits);
}

export interface Write {
  zone: ZoneRow;
  diff?: SetDiff[];
}

/** Runs `work` and takes it back. Returns what it wrote, so the request shows exactly what applying it does. */
async function rehearse(call: Call, work: (call: Call) => Promise<unknown>): Promise<Write[]> {
  const writes: Write[] = [];
  const clearance: Clearance = { allows: (zone, diff) => writes.push({ zone, diff }) > 0 };
  await call.db.execute(sql`savepoint rehearsal`);
  await work({ ...call, clearance });
  await call.db.execute(sql`rollback to savepoint rehearsal`);
  return writes;
}

/** Edits to a subzone's nameservers change its parent too, and with `autoPtr` addresses change reverse zones. */
async function effectsOf(call: Call, plans: ZonePlan[]): Promise<Write[]> {
  const hasAutoPtr = plans.some(({ zone }) => zone.autoPtr);
  const withEffects = plans.filter(
    (plan) => plan.zone.autoPtr || updatesParent(plan) || (hasAutoPtr && isReverseZone(plan.zone.name)),
  );
  if (withEffects.length === 0) return [];
  const own = new Set(plans.map(({ diff }) => diff));
  return (await rehearse(call, (inner) => commitPlans(inner, withEffects, ''))).filter(
    ({ diff }) => !diff || !own.has(diff),
  );
}

/** Works out a request's parts. The caller must be in a transaction, and it writes nothing. */
export async function planParts(
  call: Call,
  access: InOrganization,
  { zones: typed = [], operation }: { zones?: ZoneEdits[]; operation?: Operation | null },
  checksVersions: boolean,
): Promise<Part[]> {
  const { db } = call;
  const { organization, grants } = access;
  const plans = operation ? [] : await planZones(call, access, typed, checksVersions);
  const effects = operation
    ? await rehearse(call, (inner) => runOperation(inner, organization.name, operation))
    : await effectsOf(call, plans);
  if (
    plans.length === 0 &&
    effects.length === 0 &&
    operation?.kind !== 'deleteProject' &&
    operation?.kind !== 'recoverZone'
  )
    throw new ValidationError([], 'This change request would change nothing.');

  const findings = await newFindingsInZones(db, plans);
  const projectRows = await db.select().from(projects).where(eq(projects.organizationId, organization.id));
  const projectNames = new Map(projectRows.map(({ id, name }) => [id, name]));
  const parts = new Map<string, Part>();
  function partOf({ id, name, projectId, revision, requireReview }: ZoneRow): Part {
    const part = parts.get(name) ?? {
      zoneName: name,
      zoneId: id,
      projectId,
      project: projectNames.get(projectId) ?? '',
      zoneRevision: revision,
      requireReview,
      diff: [],
      effects: [],
      templateUses: [],
      isWholeZone: false,
      findings: findings.get(id) ?? [],
      skipsReview: false,
      approvedBy: null,
    };
    parts.set(name, part);
    return part;
  }
  // The author writes the uses of templates, and they can name any record. So no policy exempts them from review.
  for (const { zone, diff, templateUses = [] } of plans)
    Object.assign(partOf(zone), {
      diff,
      templateUses,
      skipsReview: templateUses.length === 0 && skipsReview(grants, zone, diff),
    });
  for (const { zone, diff } of effects) {
    const part = partOf(zone);
    Object.assign(part, {
      effects: [...part.effects, ...(diff ?? [])],
      isWholeZone: part.isWholeZone || !diff,
      skipsReview: false,
    });
  }

  const all = [...parts.values()];
  if (
    operation &&
    (all.length > REQUEST_LIMITS.zones || sumBy(all, (part) => setsOf(part).length) > REQUEST_LIMITS.edits)
  )
    throw new ValidationError(
      [],
      `A change request can change at most ${formatCount(REQUEST_LIMITS.edits)} record sets in ${formatCount(REQUEST_LIMITS.zones)} zones.`,
    );
  return all;
}
