import { type Options, options } from '@/lib/query-options';
import { type PagedOptions, pagedOptions } from '@/lib/paging';
import type { OrgScope } from '@/lib/scope';
import { organizationsApi } from '../adapters/organizations-api';
import type { Organization } from '../types';
import { organizationKeys } from './query-keys';

export const organizationsOptions = (search?: string): PagedOptions<Organization> =>
  pagedOptions(organizationKeys.list(search), (cursor, signal) => organizationsApi.list({ search, cursor }, signal));

export const organizationOptions = (scope: OrgScope): Options<Organization> =>
  options(organizationKeys.detail(scope), (signal) => organizationsApi.get(scope.org, signal));
