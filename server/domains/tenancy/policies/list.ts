import { and, eq, inArray, isNull, or, type SQL, sql } from 'drizzle-orm';
import type { Call } from '../../../context';
import type { PoliciesQuery, Policy } from '../../../contract/iam';
import type { ListQuery, Page } from '../../../contract/paging';
import { containing, containingName, paginate } from '../../../db/paging';
import { found, hasId, isoOrNull } from '../../../db/rows';
import { policies } from '../../../db/tables/policies';
import { projects } from '../../../db/tables/projects';
import { zones } from '../../../db/tables/zones';
import { permissionsOn, type Resource, scopesWith } from '../../core/access/decide';
import {
  enterOrganization,
  type InOrganization,
  requirePermission,
  requirePermissionAnywhere,
} from '../../core/access/enter';
import { grantsWhere } from '../../core/access/grants';
import { withinScopes } from '../../core/access/visibility';
import { enterScope } from './scopes';
import { policiesNaming, subjectsByPolicy } from './subjects';

/** Uses three queries for any number of rows. `allows` in the result is computed for the resource `at`. */
async function pageOfPolicies(
  { db }: Call,
  { organization, grants }: InOrganization,
  query: ListQuery,
  which: SQL | undefined,
  at?: Resource,
): Promise<Page<Policy>> {
  // Sort organization policies first, then project policies, then zone policies.
  const place = sql<string>`coalesce('2' || ${zones.name}, '1' || ${projects.name}, '0')`;
  const rows = db
    .select({ id: policies.id, role: policies.role, createdAt: policies.createdAt, place })
    .from(policies)
    .leftJoin(projects, eq(projects.id, policies.projectId))
    .leftJoin(zones, eq(zones.id, policies.zoneId))
    .$dynamic();
  const { search } = query;
  const searched = search
    ? or(
        containing(search, policies.role, projects.name),
        containingName(search, zones.name),
        sql`${policies.id} in (${policiesNaming(db, organization.id, search)})`,
      )
    : undefined;
  const page = await paginate(query, rows, and(eq(policies.organizationId, organization.id), which, searched), {
    by: [place, policies.role, sql`${policies.id}::text`],
    keyOf: (row) => [row.place, row.role, row.id],
  });

  const ids = page.items.map(({ id }) => id);
  const given = new Map((await grantsWhere(db, inArray(policies.id, ids))).map((grant) => [grant.policyId, grant]));
  const subjectsOf = await subjectsByPolicy(db, organization.id, ids);
  const items = page.items.flatMap(({ id, role, createdAt }): Policy[] => {
    const grant = given.get(id);
    if (!grant) return [];
    const { scope, scopeName, condition, expiresAt, skipReview } = grant;
    const terms = {
      id,
      role,
      condition,
      skipReview,
      scope: scopeName,
      subjects: subjectsOf(id),
      expiresAt: isoOrNull(expiresAt),
      createdAt: createdAt.toISOString(),
    };
    return [
      { ...terms, allows: permissionsOn([grant], at ?? scope, 'some'), permissions: permissionsOn(grants, scope) },
    ];
  });
  return { ...page, items };
}

function readable({ grants }: InOrganization): SQL | undefined {
  const scopes = scopesWith(grants, 'iam.read');
  return or(withinScopes(scopes, policies), withinScopes(scopes, { projectId: zones.projectId }));
}

const applyingTo = ({ projectId, zoneId }: Resource): SQL | undefined =>
  or(
    and(isNull(policies.projectId), isNull(policies.zoneId)),
    projectId ? eq(policies.projectId, projectId) : undefined,
    zoneId ? eq(policies.zoneId, zoneId) : undefined,
  );

export async function listPolicies(
  call: Call,
  org: string,
  { project, zone, ...query }: PoliciesQuery,
): Promise<Page<Policy>> {
  const access = await enterOrganization(call, org);
  requirePermissionAnywhere(access, 'iam.read');
  const name = zone ?? project;
  if (!name) return pageOfPolicies(call, access, query, readable(access));

  const scopeAccess = await enterScope(call, access, { kind: zone ? 'zone' : 'project', name });
  requirePermission(scopeAccess, 'iam.read');
  return pageOfPolicies(call, access, query, applyingTo(scopeAccess.resource), scopeAccess.resource);
}

export async function findPolicy(call: Call, access: InOrganization, id: string): Promise<Policy> {
  requirePermissionAnywhere(access, 'iam.read');
  return found(
    (await pageOfPolicies(call, access, { limit: 1 }, and(hasId(policies.id, id), readable(access)))).items,
    'policy',
  );
}
