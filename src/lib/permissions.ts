import type { Permission } from '@contract/permissions';

/** Why an action is disabled, or nothing if it is allowed. The API says what is granted; nothing is worked out here. */
export const lacks = ({ permissions }: { permissions: string[] }, permission: Permission): string | undefined =>
  permissions.includes(permission) ? undefined : `You need the permission ${permission}.`;
