import { getMeRoute } from '@contract/routes/session';
import { expect, test } from 'vitest';
import { watchRequests } from '@/testing/render';
import { expectCancellation, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { SessionApiError } from '../../adapters/session-api';
import { sessionKeys } from '../../lib/query-keys';
import { PASSWORD_WITH_CODE, WRONG_PASSWORD, signedOut } from '../../mocks';
import { sessionState } from '../../stores/session-state';
import { useInstance, useUser } from '../use-session';
import { useSignIn } from '../use-sign-in';
import { useSignOut } from '../use-sign-out';

const EMAIL = 'owner@example.com';
const USER_DATA = ['private'];

async function renderSignIn(resumes: boolean) {
  const rendered = await renderApiHook(() => useSignIn({ resumes }), { data: { session: signedOut() } });
  rendered.queryClient.setQueryData(USER_DATA, 'cached');
  return { ...rendered, cached: () => rendered.queryClient.getQueryState(USER_DATA) };
}

test('reads the signed-in user and the settings of the instance', async () => {
  const { result } = await renderApiHook(() => [useUser(), useInstance()]);
  expect(result.current).toMatchObject([{ email: EMAIL }, { signUp: 'open' }]);
});

test('a failure reaches the error boundary', () => expectThrownFailure(useUser, getMeRoute, SessionApiError));

test('unmounting cancels the request', () => expectCancellation(useUser, getMeRoute));

test('a wrong password is rejected, and is not treated as an expired session', async () => {
  const { result } = await renderSignIn(false);
  await expect(result.current.withPassword.mutateAsync({ email: EMAIL, password: WRONG_PASSWORD })).rejects.toThrow(
    /do not match/,
  );
  expect(sessionState.get()).toBe('active');
});

test.each([
  ['123456', 'verify-totp'],
  ['aB3dE-fG5hI', 'verify-backup-code'],
])('the code %s is sent to %s, and only then is the cache cleared', async (code, step) => {
  const { result, cached } = await renderSignIn(false);
  expect(await result.current.withPassword.mutateAsync({ email: EMAIL, password: PASSWORD_WITH_CODE })).toBe(
    'needs code',
  );
  expect(cached()).toBeDefined();
  const requests = watchRequests();
  await result.current.withCode.mutateAsync(code);
  expect(requests[0]?.url).toContain(step);
  expect(cached()).toBeUndefined();
});

test('resuming a session keeps the cached data, and invalidates it', async () => {
  const { result, cached } = await renderSignIn(true);
  await result.current.withPassword.mutateAsync({ email: EMAIL, password: 'a good password' });
  expect(cached()).toMatchObject({ data: 'cached', isInvalidated: true });
});

test('signing out goes to the sign-in page, and keeps only public data', async () => {
  const { result, router, queryClient } = await renderApiHook(() => ({
    instance: useInstance(),
    signOut: useSignOut(),
  }));
  queryClient.setQueryData(USER_DATA, 'cached');
  await result.current.signOut.mutateAsync();
  expect([sessionState.get(), router.state.location.pathname]).toEqual(['signed out', '/sign-in']);
  expect(queryClient.getQueriesData({}).map(([key]) => key)).toEqual([sessionKeys.instance]);
});
