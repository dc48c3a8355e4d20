import { useSuspenseQuery } from '@tanstack/react-query';
import { type CollectionActions, useCollectionActions } from '@/lib/org-collection';
import { type PagedList, usePagedList } from '@/lib/paging';
import { useOrgScope } from '@/lib/scope';
import { serviceAccountsApi } from '../adapters/service-accounts-api';
import { accountKeys } from '../lib/query-keys';
import { serviceAccountOptions, serviceAccountsOptions } from '../lib/query-options';
import type { AccountPatch, NewAccount, ServiceAccount } from '../types';

export const useServiceAccounts = (search?: string): PagedList<ServiceAccount> =>
  usePagedList(serviceAccountsOptions(useOrgScope(), search));

export const useServiceAccount = (id: string): ServiceAccount =>
  useSuspenseQuery(serviceAccountOptions(useOrgScope(), id)).data;

export const useServiceAccountActions = (): CollectionActions<ServiceAccount, NewAccount, AccountPatch> =>
  useCollectionActions(serviceAccountsApi, accountKeys, useOrgScope(), { preview: (patch) => patch });
