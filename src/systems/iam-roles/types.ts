export type { NewRole, Role, RolePatch } from '@contract/iam';
