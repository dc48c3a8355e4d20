import type { ReactNode } from 'react';
import { TryButton } from '@/components/controls/try-button';
import { Notice } from '@/components/status/notice';
import { stringifySearch, useUrlState } from '@/lib/routing/url-state';
import { useInstance } from '../hooks/use-session';
import { useProviderRedirect } from '../hooks/use-sign-in';
import { returnSearchSchema } from '../lib/search-schemas';

const NOT_VERIFIED =
  'The provider has not verified your email address. If it never verifies addresses, the portal’s operator can set OIDC_TRUST_EMAIL.';

/** Messages by the error code in the URL. Text from the URL is never shown, because anyone can craft a link. */
const REASONS = new Map([
  ['access_denied', 'You cancelled the sign-in, or the provider denied you access to this portal.'],
  [
    'account_not_linked',
    'An account with this email address already exists. Sign in with its password, then connect the provider on your account page.',
  ],
  ['not_invited', 'Signing up needs an invitation to your email address. Ask a member of your team for one.'],
  ['first_account', 'The first account must be created with a password.'],
  ['email_not_verified', NOT_VERIFIED],
  ['unable_to_link_account', NOT_VERIFIED],
  ['email_not_found', 'The provider did not send your email address.'],
  ['email_does_not_match', 'Your email address at the provider does not match this account.'],
  ['account_already_linked_to_different_user', 'That identity is connected to another account here.'],
  ['account_disabled', 'This account is disabled. Ask the portal’s operator.'],
  [
    'provider_unreachable',
    'The portal cannot reach the provider. Try again in a moment. If it keeps failing, tell the portal’s operator.',
  ],
]);

/** Shows why single sign-on failed, if the URL has an error code. */
export function ProviderFailure(): ReactNode {
  const { error } = useUrlState(returnSearchSchema).current;
  return (
    error && (
      <Notice tone="bad" title="Single sign-on did not work">
        {REASONS.get(error) ?? 'Try again. If it keeps failing, ask the portal’s operator to check the server log.'}
      </Notice>
    )
  );
}

/** Shows nothing on an instance without a provider. */
export function SingleSignOnButton({ next }: { next?: string }): ReactNode {
  const { singleSignOn, passwordSignIn } = useInstance();
  const redirect = useProviderRedirect().mutateAsync;
  const request = {
    purpose: 'sign in',
    onSuccess: next ?? '/',
    onFailure: `/sign-in${stringifySearch({ next })}`,
  } as const;
  return (
    singleSignOn && (
      <TryButton
        variant={passwordSignIn ? 'secondary' : 'primary'}
        className="w-full"
        onPress={() => redirect(request)}
      >
        Continue with {singleSignOn}
      </TryButton>
    )
  );
}
