import type { QueryClient } from '@tanstack/react-query';
import { load } from '@/lib/loaders';
import type { OrgScope } from '@/lib/scope';
import { organizationOptions } from '../lib/query-options';

/** To anyone else the API says that the organization does not exist, and so does the portal. */
export async function requireMember(queryClient: QueryClient, scope: OrgScope): Promise<void> {
  await load(queryClient, organizationOptions(scope));
}
