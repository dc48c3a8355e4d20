import type { BetterAuthOptions } from 'better-auth';
import { genericOAuth, type GenericOAuthUserInfo } from 'better-auth/plugins/generic-oauth';
import { compact, uniq } from 'es-toolkit';
import { PROVIDER } from '../../../contract/session';
import type { Db } from '../../../db/database';
import type { Settings } from '../../../modules/settings';
import { identityAt } from '../../core/access/account-links';
import { isInvited } from '../members/invitations';
import { displayNameOf, isEmailTrusted } from './claims';
import { providerVisit } from './provider-visit';
import { hasAccounts, isProviderOpen } from './sign-up';
import { discoveryUrlOf, userInfoReader } from './user-info';

async function refusalOf(db: Db, settings: Settings, claims: GenericOAuthUserInfo): Promise<string | undefined> {
  if (!(await hasAccounts(db))) return 'first_account';
  if (isProviderOpen(settings)) return undefined;
  if (!isEmailTrusted(claims, settings)) return 'email_not_verified';
  return (await isInvited(db, claims.email?.toLowerCase() ?? '')) ? undefined : 'not_invited';
}

export const providerPlugin = (db: Db, settings: Settings): ReturnType<typeof genericOAuth> =>
  genericOAuth({
    config: [
      {
        providerId: PROVIDER,
        discoveryUrl: discoveryUrlOf(settings),
        clientId: settings.OIDC_CLIENT_ID ?? '',
        clientSecret: settings.OIDC_CLIENT_SECRET,
        authentication: settings.OIDC_CLIENT_SECRET ? 'basic' : undefined,
        scopes: uniq(['openid', 'email', 'profile', ...compact(settings.OIDC_SCOPES.split(/[\s,]+/))]),
        requireIdTokenVerification: true,
        disableProviderLogout: true,
        getUserInfo: userInfoReader(settings),
        accountSubject: ({ profile: { sub } }) => (sub ? identityAt(settings, String(sub)) : ''),
        // better-auth calls `validateUserInfo` inside its own transaction, during which the embedded database cannot
        // run our queries. The refusal is therefore computed here, when the profile arrives.
        async mapProfileToUser(claims) {
          Object.assign(providerVisit.getStore() ?? {}, { claims, refusal: await refusalOf(db, settings, claims) });
          return { name: displayNameOf(claims), emailVerified: isEmailTrusted(claims, settings) };
        },
      },
    ],
  });

export const validateUserInfo: NonNullable<BetterAuthOptions['user']>['validateUserInfo'] = ({
  source: { action, oauth },
}) => {
  if (action !== 'create-user' || !oauth) return undefined;
  const visit = providerVisit.getStore();
  const error = visit?.claims ? visit.refusal : 'not_invited';
  return error ? { error } : undefined;
};
