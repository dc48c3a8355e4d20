import type { Permission } from '@contract/permissions';
import { type LoaderArguments, requireAllowed } from '@/lib/loaders';
import type { OrgScope } from '@/lib/scope';
import { organizationOptions } from '../lib/query-options';

export const requirePermission = (
  { context, params }: LoaderArguments<OrgScope>,
  permission: Permission,
  alongside: Promise<void>,
): Promise<void> => requireAllowed(context.queryClient, organizationOptions(params), permission, alongside);
