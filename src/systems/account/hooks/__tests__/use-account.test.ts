import { endSignInRoute, getAccountRoute, listSignInsRoute } from '@contract/routes/account';
import { endOtherSignInsRoute, renameUserRoute } from '@contract/routes/auth-account';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { useUser } from '@/systems/session';
import { at } from '@/testing/mock-http';
import { lastWrite, watchRequests } from '@/testing/render';
import { expectCancellation, expectRollback, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { AccountApiError } from '../../adapters/account-api';
import {
  useAccount,
  useChangePassword,
  useConfirmTwoFactor,
  useDisableTwoFactor,
  useEndOtherSignIns,
  useEndSignIn,
  useRename,
  useSetUpTwoFactor,
  useSignIns,
} from '../use-account';

const renderAccount = () =>
  renderApiHook(() => ({
    account: useAccount(),
    user: useUser(),
    signIns: useSignIns().items.map(({ id }) => id),
    rename: useRename(),
    changePassword: useChangePassword(),
    setUp: useSetUpTwoFactor(),
    confirm: useConfirmTwoFactor(),
    disable: useDisableTwoFactor(),
    end: useEndSignIn(),
    endOthers: useEndOtherSignIns(),
  }));

test('a failure to load the account reaches the error boundary', () =>
  expectThrownFailure(useAccount, getAccountRoute, AccountApiError));

test('unmounting cancels the request for the account', () => expectCancellation(useAccount, getAccountRoute));

test('a failure to load the sign-ins reaches the error boundary', () =>
  expectThrownFailure(useSignIns, listSignInsRoute, AccountApiError));

test('unmounting cancels the request for the sign-ins', () => expectCancellation(useSignIns, listSignInsRoute));

test('turning two-factor authentication on and off refetches the account', async () => {
  const { result } = await renderAccount();
  const setup = await result.current.setUp.mutateAsync({ password: 'a good password' });
  expect(setup).toEqual({ uri: expect.stringMatching(/^otpauth:/), recoveryCodes: ['aB3dE-fG5hI', 'jK7lM-nO9pQ'] });
  await result.current.confirm.mutateAsync({ code: '123456' });
  await waitFor(() => expect(result.current.account.hasTwoFactor).toBe(true));
  await result.current.disable.mutateAsync({ password: 'a good password' });
  await waitFor(() => expect(result.current.account.hasTwoFactor).toBe(false));
});

test('changing the password ends the other sign-ins', async () => {
  const { result } = await renderAccount();
  expect(result.current.signIns).toEqual(['here', 'there']);
  const requests = watchRequests();
  await result.current.changePassword.mutateAsync({ password: 'old', newPassword: 'new' });
  expect(await lastWrite(requests)).toEqual({ currentPassword: 'old', newPassword: 'new', revokeOtherSessions: true });
  await waitFor(() => expect(result.current.signIns).toEqual(['here']));
});

test('a refused rename is rolled back', async () => {
  const { result } = await renderAccount();
  await expectRollback({
    write: renameUserRoute,
    mutate: () => result.current.rename.mutateAsync({ name: 'Ada' }),
    read: () => result.current.user.name,
    optimistic: 'Ada',
  });
});

test('a refused request to end a sign-in is rolled back', async () => {
  const { result } = await renderAccount();
  await expectRollback({
    write: at(endSignInRoute, { signIn: 'there' }),
    mutate: () => result.current.end.mutateAsync('there'),
    read: () => result.current.signIns,
    optimistic: ['here'],
  });
});

test('a refused request to end all other sign-ins is rolled back', async () => {
  const { result } = await renderAccount();
  await expectRollback({
    write: endOtherSignInsRoute,
    mutate: () => result.current.endOthers.mutateAsync(),
    read: () => result.current.signIns,
    optimistic: ['here'],
  });
});
