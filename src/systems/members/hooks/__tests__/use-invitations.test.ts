import { getInvitationOfferRoute, listInvitationsRoute, revokeInvitationRoute } from '@contract/routes/invitations';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ORG } from '@/testing/fixtures';
import { expectCancellation, expectRollback, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { MembersApiError } from '../../adapters/members-api';
import { OPEN_TOKEN } from '../../mocks';
import { useAcceptInvitation, useInvitations, useInvite, useOffer, useRevokeInvitation } from '../use-invitations';

async function renderInvitations() {
  const { result } = await renderApiHook(() => ({
    list: useInvitations(),
    invite: useInvite(),
    revoke: useRevokeInvitation(),
  }));
  const emails = () => result.current.list.items.map(({ email }) => email);
  await waitFor(() => expect(emails()).toEqual(['invited@example.com']));
  return { result, emails };
}

test('a failure to load an invitation link reaches the error boundary', () =>
  expectThrownFailure(() => useOffer(OPEN_TOKEN), getInvitationOfferRoute, MembersApiError));

test('unmounting cancels the request', () => expectCancellation(useInvitations, listInvitationsRoute));

test('a new invitation is added to the list', async () => {
  const { result, emails } = await renderInvitations();
  await result.current.invite.mutateAsync({ email: 'new@example.com', role: 'viewer' });
  await waitFor(() => expect(emails()).toContain('new@example.com'));
});

test('a refused revocation is rolled back', async () => {
  const { result, emails } = await renderInvitations();
  await expectRollback({
    write: revokeInvitationRoute,
    mutate: () => result.current.revoke.mutateAsync(result.current.list.items[0]!),
    read: emails,
    optimistic: [],
  });
});

test('accepting an invitation goes to the overview of its organization', async () => {
  const { result, router } = await renderApiHook(() => useAcceptInvitation(OPEN_TOKEN));
  await result.current.mutateAsync();
  expect(router.state.location.pathname).toBe(`${ORG}/overview`);
});
