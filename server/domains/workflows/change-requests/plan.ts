import { eq } from 'drizzle-orm';
import { sumBy } from 'es-toolkit';
import type { Call, Comparison } from '../../../context';
import type { AnyEdit } from '../../../contract/changes';
import { formatCount } from '../../../contract/dns/limits';
import { setId, type SetKey } from '../../../contract/dns/record-sets';
import type { Finding } from '../../../contract/findings';
import { type Operation, REQUEST_LIMITS, type RequestedZone } from '../../../contract/proposals';
import type { RequestedEdit } from '../../../db/tables/change-requests';
import { projects } from '../../../db/tables/projects';
import type { ZoneRow } from '../../../db/tables/zones';
import type { HostedZone } from '../../../db/zone-queries';
import { AppError, NotFoundError, ValidationError } from '../../../modules/errors';
import { forEachInTurns } from '../../../modules/turns';
import { type InOrganization, may, requirePermission } from '../../core/access/enter';
import { FULL_APPROVAL, skipsReview } from '../../core/access/review';
import { assertUnchanged, planEdits, readEdits } from '../../dns/changes/plan-edits';
import { Draft, draftFor } from '../../dns/plans/draft';
import { findingsOf } from '../../dns/plans/findings';
import { expand } from '../../dns/plans/finish';
import { recordsChangedBy, type ZoneChange } from '../../dns/plans/plan';
import { accessTo } from '../../dns/subzones/service';
import { planOperation } from './operations';
import { setsOf } from './rights';
import type { ZonePart } from './store';

/** Says which of the request's zones an error is about. */
async function inZone(index: number, name: string, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    const details = error.details?.map(({ field, message }) => ({ field: `zones.${index}.${field}`, message }));
    throw new AppError(error.code, `${name}: ${error.message}`, details);
  }
}

/** Locks the zones, and checks the edits as the route for one zone would. Returns each zone's edits in canonical form. */
export async function planZones(
  draft: Draft,
  access: InOrganization,
  typed: RequestedZone[],
  checksVersions: boolean,
): Promise<Map<string, AnyEdit[]>> {
  const names = typed.map(({ name }) => name);
  const locked = await draft.lockWithRelatives(access.organization.id, names);
  const checked: { zone: HostedZone; templateUses: RequestedZone['templateUses']; keys: AnyEdit[] }[] = [];
  await forEachInTurns(typed.entries(), ([index, { name, edits, templateUses }]) =>
    inZone(index, name, async () => {
      const zone = locked.get(name);
      if (!zone || !may(accessTo(access, zone), 'zones.read')) throw new NotFoundError('zone');
      if (names.indexOf(name) < index)
        throw new ValidationError([
          { field: 'name', message: 'This zone is listed twice. Give all its edits together.' },
        ]);
      if (templateUses?.length) requirePermission(accessTo(access, zone), 'records.write');
      checked.push({ zone, templateUses, keys: await readEdits(accessTo(access, zone), edits, name) });
    }),
  );
  const setsIn = await draft.setsInZones(checked);
  await forEachInTurns(checked.entries(), ([index, { zone, templateUses, keys: edits }]) =>
    inZone(index, zone.name, async () => {
      if (checksVersions) assertUnchanged(edits, setsIn(zone));
      draft.add({
        zone,
        cause: 'edit',
        message: '',
        templateUses,
        diff: await planEdits(accessTo(access, zone), zone, setsIn(zone), edits),
      });
    }),
  );
  return new Map(checked.map(({ zone, keys }) => [zone.name, keys]));
}

export interface RequestSource {
  zones?: RequestedZone[];
  operation?: Operation | null;
  comparison?: Comparison;
  /** For edits that the portal has fitted to the zones itself: what to remember about each one. */
  rebased?: (zoneName: string, key: SetKey) => Pick<RequestedEdit, 'merges' | 'raisedTtl'>;
  /** The edits' versions have been checked, or have no meaning. */
  skipsVersions?: boolean;
  /** As in a `Draft`. */
  undoes?: string;
}

export interface PlannedRequest {
  draft: Draft;
  parts: ZonePart[];
  findings: Map<string, Finding[]>;
}

/** Turns an expanded plan into the parts that a request stores. `own` are the author's edits. */
async function partsOf(
  draft: Draft,
  { organization, grants }: InOrganization,
  own: (ZoneChange & { diff: RequestedEdit[] })[],
  findings: Map<string, Finding[]>,
): Promise<ZonePart[]> {
  const projectRows = await draft.db.select().from(projects).where(eq(projects.organizationId, organization.id));
  const projectNames = new Map(projectRows.map(({ id, name }) => [id, name]));
  const parts = new Map<string, ZonePart>();
  function addTo({ id, name, projectId, revision, requireReview }: ZoneRow, fields: Partial<ZonePart>): void {
    parts.set(name, {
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
      ...parts.get(name),
      ...fields,
    });
  }

  // The author writes the uses of templates, and they can name any record. So no policy exempts them from review.
  for (const { zone, diff, templateUses = [] } of own)
    addTo(zone, { diff, templateUses, skipsReview: templateUses.length === 0 && skipsReview(grants, zone, diff) });
  for (const { zone, diff } of recordsChangedBy({ changes: draft.changes.slice(own.length), steps: draft.steps }))
    addTo(zone, { effects: diff, skipsReview: false });
  // A new zone is reviewed through its parent.
  for (const { kind, zones } of draft.steps)
    for (const zone of zones) addTo(zone, kind === 'createZone' ? { skipsReview: true } : { isWholeZone: true });
  return [...parts.values()];
}

/** Works out what a request would do. The caller must be in a transaction, and it writes nothing. */
export async function planRequest(call: Call, access: InOrganization, source: RequestSource): Promise<PlannedRequest> {
  const { zones: typed = [], operation, comparison, rebased, undoes } = source;
  const draft = Object.assign(draftFor(call, access, FULL_APPROVAL), { undoes });
  const edits = operation ? undefined : await planZones(draft, access, typed, !source.skipsVersions);
  const merging = new Set(typed.filter(({ merge }) => merge).map(({ name }) => name));
  const own = draft.changes.map((change) => {
    const { name } = change.zone;
    const ofValues = new Set(
      edits
        ?.get(name)
        ?.filter(({ values }) => !values)
        .map(setId),
    );
    const flagsOf = (key: SetKey): object =>
      rebased?.(name, key) ?? (merging.has(name) || ofValues.has(setId(key)) ? { merges: true } : {});
    return { ...change, diff: change.diff.map((entry) => ({ ...entry, ...flagsOf(entry) })) };
  });
  if (operation) await planOperation(call, draft, access.organization.name, operation, comparison);
  await expand(draft);
  if (draft.changes.length + draft.steps.length === 0)
    throw new ValidationError([], 'This change request would change nothing.');

  const findings = await findingsOf(draft, () => true);
  const parts = await partsOf(draft, access, own, findings);
  if (
    operation &&
    (parts.length > REQUEST_LIMITS.zones || sumBy(parts, (part) => setsOf(part).length) > REQUEST_LIMITS.edits)
  )
    throw new ValidationError(
      [],
      `A change request can change at most ${formatCount(REQUEST_LIMITS.edits)} record sets in ${formatCount(REQUEST_LIMITS.zones)} zones.`,
    );
  return { draft, parts, findings };
}
