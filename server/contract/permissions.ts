import * as z from 'zod/mini';

export const PERMISSIONS = [
  'organizations.read',
  'organizations.write',
  'organizations.delete',
  'projects.read',
  'projects.write',
  'projects.delete',
  'zones.read',
  'zones.write',
  'zones.delete',
  'records.read',
  'records.write',
  'iam.read',
  'iam.write',
  'activity.read',
] as const;

export type Permission = (typeof PERMISSIONS)[number];

export const permissionSchema = z.enum(PERMISSIONS, 'This is not a permission.');

/** Plain strings in replies, so that a portal that is already open survives a newer API's permissions. */
export const grantedSchema = z.array(z.string());
