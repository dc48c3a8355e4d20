import { useSuspenseQuery } from '@tanstack/react-query';
import { type PagedList, usePagedList, useSecondaryList } from '@/lib/paging';
import type { OrgScope } from '@/lib/scope';
import { organizationOptions, organizationsOptions } from '../lib/query-options';
import type { Organization } from '../types';

export const useOrganizations = (search?: string): PagedList<Organization> =>
  usePagedList(organizationsOptions(search));

export const useOrganizationChoices = (): PagedList<Organization> => useSecondaryList(organizationsOptions());

export const useOrganization = (scope: OrgScope): Organization => useSuspenseQuery(organizationOptions(scope)).data;
