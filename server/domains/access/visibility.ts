import { inArray, or, type SQL } from 'drizzle-orm';
import { compact } from 'es-toolkit';
import { projects } from '../projects/tables';
import { zones } from '../zones/tables';
import { contains, type Grant, type Resource } from './decide';

/*
 * A project or zone is visible to whoever may do anything in it, so a person with one zone can find their way to
 * it. Each rule is here twice, for one resource and as SQL for a list, over the same choice of grants.
 */

const ABOUT = { project: /^(projects|zones|records)\./, zone: /^(zones|records)\./ };

const scopesAbout = (grants: Grant[], kind: keyof typeof ABOUT): Resource[] =>
  grants
    .filter(({ permissions }) => permissions.some((permission) => ABOUT[kind].test(permission)))
    .map(({ scope }) => scope);

export function isVisible(grants: Grant[], resource: Resource): boolean {
  const scopes = scopesAbout(grants, resource.zoneId ? 'zone' : 'project');
  return scopes.some((scope) => contains(scope, resource) || contains(resource, scope));
}

const wholeOrganizations = (scopes: Resource[]): string[] =>
  scopes.filter(({ projectId }) => !projectId).map(({ organizationId }) => organizationId);

export function visibleProjects(grants: Grant[]): SQL | undefined {
  const scopes = scopesAbout(grants, 'project');
  return or(
    inArray(projects.organizationId, wholeOrganizations(scopes)),
    inArray(projects.id, compact(scopes.map(({ projectId }) => projectId))),
  );
}

export function visibleZones(grants: Grant[]): SQL | undefined {
  const scopes = scopesAbout(grants, 'zone');
  return or(
    inArray(zones.organizationId, wholeOrganizations(scopes)),
    inArray(zones.projectId, compact(scopes.map(({ projectId, zoneId }) => !zoneId && projectId))),
    inArray(zones.id, compact(scopes.map(({ zoneId }) => zoneId))),
  );
}
