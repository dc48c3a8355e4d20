import { type PagedOptions, pagedOptions } from '@/lib/paging';
import { type Options, options } from '@/lib/query-options';
import { accountApi } from '../adapters/account-api';
import type { Account, SignIn } from '../types';
import { accountKeys } from './query-keys';

/* No event tells of these, so they are refreshed each time they are looked at. */

export const accountOptions = (): Options<Account> => ({
  ...options(accountKeys.detail, accountApi.get),
  staleTime: 0,
});

export const signInsOptions = (): PagedOptions<SignIn> => ({
  ...pagedOptions(accountKeys.signIns, (cursor, signal) => accountApi.signIns({ cursor }, signal)),
  staleTime: 0,
});
