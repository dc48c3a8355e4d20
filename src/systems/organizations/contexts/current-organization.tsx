import type { ReactNode } from 'react';
import { createRequiredContext } from '@/lib/required-context';
import type { OrgScope } from '@/lib/scope';
import { useOrganization } from '../hooks/use-organizations';
import type { Organization } from '../types';

const [OrganizationContext, useCurrentOrganization] = createRequiredContext<Organization>('OrganizationProvider');

export { useCurrentOrganization };

export function OrganizationProvider({ org, children }: OrgScope & { children: ReactNode }): ReactNode {
  return <OrganizationContext value={useOrganization({ org })}>{children}</OrganizationContext>;
}
