import { and, count, eq, inArray } from 'drizzle-orm';
import { type Call, inTransaction, type Writer } from '../../../context';
import type { ListQuery, Page } from '../../../contract/paging';
import type { NewProject, Project, ProjectPatch } from '../../../contract/projects';
import { containing, mapPage, paginate } from '../../../db/paging';
import { projects } from '../../../db/tables/projects';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import { ConflictError } from '../../../modules/errors';
import { assertExpected } from '../../../modules/expected';
import { permissionsOn } from '../../core/access/decide';
import {
  enterOrganization,
  enterProject,
  enterProjectToEdit,
  type InOrganization,
  type InProject,
  type ProjectPath,
  requirePermission,
} from '../../core/access/enter';
import { visibleProjects, zonesWith } from '../../core/access/visibility';
import { recordActivity } from '../../core/activity/record';

function present(
  { id, organizationId, name, displayName, createdAt }: typeof projects.$inferSelect,
  { organization, grants }: InOrganization,
): Project {
  const permissions = permissionsOn(grants, { organizationId, projectId: id }, 'some');
  return { id, name, displayName, organization: organization.name, createdAt: createdAt.toISOString(), permissions };
}

export async function listProjects(call: Call, org: string, query: ListQuery): Promise<Page<Project>> {
  const access = await enterOrganization(call, org);
  const matches = and(
    eq(projects.organizationId, access.organization.id),
    visibleProjects(access.grants),
    containing(query.search, projects.name, projects.displayName),
  );
  const page = await paginate(query, call.db.select().from(projects).$dynamic(), matches, {
    by: [projects.name],
    keyOf: (row) => [row.name],
  });
  const counts = await call.db
    .select({ id: zones.projectId, zoneCount: count() })
    .from(zones)
    .where(
      and(
        inArray(
          zones.projectId,
          page.items.map(({ id }) => id),
        ),
        NOT_DELETED,
        zonesWith(access.grants, 'zones.read'),
      ),
    )
    .groupBy(zones.projectId);
  const zoneCounts = new Map(counts.map(({ id, zoneCount }) => [id, zoneCount]));
  return mapPage(page, (row) => ({ ...present(row, access), zoneCount: zoneCounts.get(row.id) ?? 0 }));
}

export async function getProject(call: Call, path: ProjectPath): Promise<Project> {
  const access = await enterProject(call, path);
  return present(access.project, access);
}

export function createProject(outer: Call, org: string, { name, displayName }: NewProject): Promise<Project> {
  return inTransaction(outer, async (call) => {
    const access = await enterOrganization(call, org, 'projects.write');
    const organizationId = access.organization.id;
    const values = { name, displayName: displayName || name };
    const [created] = await call.db
      .insert(projects)
      .values({ ...values, organizationId })
      .onConflictDoNothing()
      .returning();
    if (!created) throw new ConflictError('This name is taken.', 'name');
    await recordActivity(call, organizationId, {
      action: 'project.created',
      name,
      projectId: created.id,
      after: values,
    });
    return present(created, access);
  });
}

export function updateProject(outer: Call, path: ProjectPath, patch: ProjectPatch): Promise<Project> {
  return inTransaction(outer, async (call) => {
    const access = await enterProjectToEdit(call, path);
    assertExpected(patch.expected, present(access.project, access));
    const { id, organizationId, name, displayName } = access.project;
    const after = { displayName: (patch.displayName ?? displayName) || name };
    await call.db.update(projects).set(after).where(eq(projects.id, id));
    await recordActivity(call, organizationId, {
      action: 'project.updated',
      name,
      projectId: id,
      before: { displayName },
      after,
    });
    return present({ ...access.project, ...after }, access);
  });
}

/** Deletes a project whose zones, named in `removed`, have just been deleted. */
export async function dropProject(call: Writer, { project }: InProject, removed: string[]): Promise<void> {
  const { id, organizationId, name, displayName } = project;
  await recordActivity(call, organizationId, {
    action: 'project.deleted',
    projectId: id,
    name,
    before: { displayName, zones: removed },
  });
  await call.db.delete(projects).where(eq(projects.id, id));
}

export function deleteProject(outer: Call, path: ProjectPath): Promise<void> {
  return inTransaction(outer, async (call) => {
    const access = await enterProject(call, path, 'projects.delete');
    const { id, organizationId, name } = access.project;
    const removed = await call.services.removeZones(call, organizationId, eq(zones.projectId, id), {
      kind: 'deleteProject',
      project: name,
    });
    // Deleting a project that has zones also requires `zones.delete`. If this throws, the transaction rolls back.
    if (removed.length > 0) requirePermission(access, 'zones.delete');
    await dropProject(call, access, removed);
  });
}
