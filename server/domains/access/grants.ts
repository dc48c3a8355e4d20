import { and, eq, inArray, sql } from 'drizzle-orm';
import type { Call } from '../../context';
import { zones } from '../zones/tables';
import { BUILT_IN_ROLES } from './built-in-roles';
import type { Grant } from './decide';
import { policies, policySubjects } from './tables';

/** Read anew for each request, so a right that is taken away is gone at the next one. */
export async function loadGrants({ db, caller }: Call, organizationIds: string[]): Promise<Grant[]> {
  const rows = await db
    .select({
      policyId: policies.id,
      role: policies.role,
      organizationId: policies.organizationId,
      projectId: sql<string | null>`coalesce(${policies.projectId}, ${zones.projectId})`,
      zoneId: policies.zoneId,
    })
    .from(policySubjects)
    .innerJoin(policies, eq(policies.id, policySubjects.policyId))
    .leftJoin(zones, eq(zones.id, policies.zoneId))
    .where(and(eq(policySubjects.userId, caller.id), inArray(policies.organizationId, organizationIds)));

  return rows.map(({ policyId, role, organizationId, projectId, zoneId }) => ({
    policyId,
    role,
    permissions: BUILT_IN_ROLES.get(role)?.permissions ?? [],
    scope: { organizationId, projectId: projectId ?? undefined, zoneId: zoneId ?? undefined },
  }));
}
