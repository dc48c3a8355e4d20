import type { Permission } from '@contract/permissions';

export interface Permitted {
  permissions: string[];
  /** Those that hold only for some records. */
  limited?: string[];
}

/** Why an action is disabled, or nothing if it is allowed. The API says what is granted; nothing is worked out here. */
export function lacks(
  { permissions, limited }: Permitted,
  permission: Permission,
  records: 'every record' | 'some records' = 'every record',
): string | undefined {
  if (!permissions.includes(permission)) return `You need the permission ${permission}.`;
  return records === 'every record' && limited?.includes(permission)
    ? `You need the permission ${permission} for every record.`
    : undefined;
}
