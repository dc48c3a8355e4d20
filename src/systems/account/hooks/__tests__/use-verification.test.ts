import { resendVerificationRoute } from '@contract/routes/account';
import { expect, test } from 'vitest';
import { fails } from '@/testing/mock-http';
import { watchRequests } from '@/testing/render';
import { renderApiHook } from '@/testing/render-hook';
import { AccountApiError } from '../../adapters/account-api';
import { useSendVerification } from '../use-account';
import { useLinkFailure } from '../use-link-failure';

test('asks the API to send a verification link', async () => {
  const { result } = await renderApiHook(useSendVerification);
  const requests = watchRequests();
  await result.current.mutateAsync();
  expect(requests).toMatchObject([{ method: 'POST', url: expect.stringContaining('/account/verification') }]);
});

test('a failure to send the link is rejected with the adapter’s error', async () => {
  const { result } = await renderApiHook(useSendVerification, { handlers: [fails(resendVerificationRoute)] });
  await expect(result.current.mutateAsync()).rejects.toBeInstanceOf(AccountApiError);
});

test.each([
  ['INVALID_USER', 'The verification link is for another account'],
  ['access_denied', undefined],
])('the error code %s is read as %s', async (code, reason) => {
  const { result } = await renderApiHook(useLinkFailure, { url: `/orgs/acme?error=${code}` });
  expect(result.current).toBe(reason);
});
