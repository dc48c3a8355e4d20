import { eq, inArray } from 'drizzle-orm';
import { difference, union, uniqBy } from 'es-toolkit';
import { type Call, inTransaction } from '../../../context';
import type { Permission } from '../../../contract/permissions';
import type { MovePreview, ZoneMove } from '../../../contract/zone-move';
import type { Zone } from '../../../contract/zones';
import type { Db } from '../../../db/database';
import { policies } from '../../../db/tables/policies';
import { zones } from '../../../db/tables/zones';
import { ConflictError } from '../../../modules/errors';
import { permissionsOn, type Resource } from '../../core/access/decide';
import { enterProject, enterZone, type InProject, type InZone, may } from '../../core/access/enter';
import { assertMayGrant } from '../../core/access/escalation';
import { grantsWhere, loadGrants } from '../../core/access/grants';
import { withAccessLock } from '../../core/access-changes/change-access';
import { announceInOrganization } from '../../core/events/announce';
import { subjectsByPolicy } from '../../tenancy/policies/subjects';
import { Draft, draftFor } from '../plans/draft';
import { carryOut } from '../plans/finish';
import { getZone } from './service';

const isAboutZones = (permission: Permission): boolean => /^(zones|records|iam)\./.test(permission);

/** Only policies on the two projects matter. Those on the organization or on the zone apply before and after. */
async function previewMove(db: Db, source: InZone, destination: InProject): Promise<MovePreview> {
  const { organizationId } = source.resource;
  const onProjects = await db
    .select({ id: policies.id })
    .from(policies)
    .where(inArray(policies.projectId, [source.project.id, destination.project.id]));
  const ids = onProjects.map(({ id }) => id);
  const subjectsOf = await subjectsByPolicy(db, organizationId, ids);

  const subjects: MovePreview['subjects'] = [];
  for (const subject of uniqBy(ids.flatMap(subjectsOf), ({ id }) => id)) {
    const grants = await loadGrants(db, subject, [organizationId]);
    const on = (resource: Resource, records?: 'some'): Permission[] =>
      permissionsOn(grants, resource, records).filter(isAboutZones);
    const only = (a: Resource, b: Resource): Permission[] =>
      union(difference(on(a), on(b)), difference(on(a, 'some'), on(b, 'some')));
    const moved = { ...source.resource, projectId: destination.project.id };
    subjects.push({ ...subject, gains: only(moved, source.resource), loses: only(source.resource, moved) });
  }
  const affected = subjects.filter(({ gains, loses }) => gains.length + loses.length > 0);
  const maySee =
    may({ grants: source.grants, resource: { organizationId, projectId: source.project.id } }, 'iam.read') &&
    may(destination, 'iam.read');
  return {
    gaining: affected.filter(({ gains }) => gains.length > 0).length,
    losing: affected.filter(({ loses }) => loses.length > 0).length,
    subjects: maySee ? affected : [],
  };
}

/** The destination's policies will apply to the zone, so the move is checked like a grant of their permissions. */
async function assertMayHandOver(db: Db, source: InZone, destination: InProject): Promise<void> {
  const gained = await grantsWhere(db, eq(policies.projectId, destination.project.id));
  assertMayGrant(
    source.grants,
    gained.map((grant) => ({
      ...grant,
      scope: source.resource,
      permissions: grant.permissions.filter((each) => /^(zones|records)\./.test(each)),
    })),
  );
}

/** Checks a move under the organization's access lock, which is held until the transaction ends. */
async function enterMove(call: Call, name: string, project: string): Promise<[InZone, InProject]> {
  const { organization } = await enterZone(call, name, 'zones.delete');
  return withAccessLock(call, organization.id, async () => {
    const source = await enterZone(call, name, 'zones.delete');
    const destination = await enterProject(call, { org: organization.name, project }, 'zones.write');
    if (source.project.id === destination.project.id)
      throw new ConflictError('The zone is already in this project.', 'project');
    await assertMayHandOver(call.db, source, destination);
    return [source, destination];
  });
}

/** Plans to move a zone to another project of its organization. Nothing changes on the nameservers. */
export async function planMove(call: Call, draft: Draft, name: string, project: string): Promise<void> {
  const [source, destination] = await enterMove(call, name, project);
  const zone = await draft.lock(source.zone);
  const { id, organizationId } = zone;
  draft.operation = { kind: 'moveZone', zone: name, project };
  draft.activity = {
    organizationId,
    action: 'zone.moved',
    name,
    zoneId: id,
    before: { project: source.project.name },
    after: { project },
  };
  draft.addStep({
    kind: 'moveZone',
    zones: [zone],
    details: { project },
    write: (writer) =>
      withAccessLock(writer, organizationId, async () => {
        // Those who lose access get no event about the zone, so they need this one.
        await announceInOrganization(writer.db, organizationId, {
          type: 'access.changed',
          requestId: writer.requestId,
        });
        await writer.db.update(zones).set({ projectId: destination.project.id }).where(eq(zones.id, id));
      }),
  });
}

export function moveZone(
  outer: Call,
  name: string,
  { project }: ZoneMove,
  { dryRun }: { dryRun: boolean },
): Promise<MovePreview | Zone> {
  return inTransaction(outer, async (call) => {
    if (dryRun) return previewMove(call.db, ...(await enterMove(call, name, project)));
    const draft = draftFor(call, await enterZone(call, name));
    await planMove(call, draft, name, project);
    await carryOut(call, draft);
    return getZone(call, name);
  });
}
