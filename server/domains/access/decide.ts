import { type Permission, PERMISSIONS } from '../../contract/permissions';

/** An organization, a project in it, or a zone in that. */
export interface Resource {
  organizationId: string;
  projectId?: string;
  zoneId?: string;
}

/** What one policy gives to one caller. */
export interface Grant {
  policyId: string;
  role: string;
  permissions: readonly Permission[];
  scope: Resource;
}

/** Whether `inner` is `outer` or lies below it. */
export function contains(outer: Resource, inner: Resource): boolean {
  if (outer.zoneId) return outer.zoneId === inner.zoneId;
  if (outer.projectId) return outer.projectId === inner.projectId;
  return outer.organizationId === inner.organizationId;
}

/** The one function that decides access. It returns the grants that allow; none means no. */
export function decide(grants: Grant[], permission: Permission, resource: Resource): Grant[] {
  return grants.filter((grant) => grant.permissions.includes(permission) && contains(grant.scope, resource));
}

export const permissionsOn = (grants: Grant[], resource: Resource): Permission[] =>
  PERMISSIONS.filter((permission) => decide(grants, permission, resource).length > 0);
