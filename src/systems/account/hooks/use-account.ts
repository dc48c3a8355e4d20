import { type QueryKey, useSuspenseQuery } from '@tanstack/react-query';
import { patchLists, patchOne, removeFromLists } from '@/lib/optimistic';
import { type PagedList, usePagedList } from '@/lib/paging';
import { type Action, useAction } from '@/lib/use-action';
import { sessionKeys, type User } from '@/systems/session';
import { accountApi } from '../adapters/account-api';
import { accountKeys } from '../lib/query-keys';
import { accountOptions, signInsOptions } from '../lib/query-options';
import type { Account, Password, PasswordChange, SignIn, TwoFactorSetup } from '../types';

const invalidates = (): QueryKey[] => [accountKeys.all];

export const useAccount = (): Account => useSuspenseQuery(accountOptions()).data;

export const useRename = (): Action<{ name: string }> =>
  useAction({
    run: accountApi.rename,
    patches: ({ name }) => [patchOne<User>(sessionKeys.user, (user) => ({ ...user, name }))],
    // Lists of members and policies show it too.
    invalidates: () => [[]],
  });

export const useChangePassword = (): Action<PasswordChange> =>
  useAction({ run: accountApi.changePassword, invalidates });

export const useBeginTwoFactor = (): Action<Password, TwoFactorSetup> => useAction({ run: accountApi.beginTwoFactor });

export const useConfirmTwoFactor = (): Action<{ code: string }> =>
  useAction({ run: accountApi.confirmTwoFactor, invalidates });

export const useEndTwoFactor = (): Action<Password> => useAction({ run: accountApi.endTwoFactor, invalidates });

export const useRenewRecoveryCodes = (): Action<Password, string[]> =>
  useAction({ run: accountApi.renewRecoveryCodes });

export const useSignIns = (): PagedList<SignIn> => usePagedList(signInsOptions());

export const useEndSignIn = (): Action<string> =>
  useAction({ run: accountApi.endSignIn, patches: (id) => [removeFromLists(accountKeys.signIns, id)] });

export const useEndOtherSignIns = (): Action =>
  useAction({
    run: () => accountApi.endOtherSignIns(),
    patches: () => [patchLists<SignIn>(accountKeys.signIns, (signIns) => signIns.filter(({ isCurrent }) => isCurrent))],
  });
