import type { Page } from '@contract/paging';
import { endSignInRoute, getAccountRoute, listSignInsRoute, resendVerificationRoute } from '@contract/routes/account';
import { verifyTotpRoute } from '@contract/routes/auth';
import {
  changePasswordRoute,
  disableTwoFactorRoute,
  enableTwoFactorRoute,
  endOtherSignInsRoute,
  renameUserRoute,
  renewRecoveryCodesRoute,
} from '@contract/routes/auth-account';
import { ApiError } from '@/lib/api/api-error';
import { explainAuthError } from '@/lib/api/auth-errors';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type { Account, Password, PasswordChange, SignIn, TwoFactorSetup } from '../types';

export class AccountApiError extends ApiError {
  override name = 'AccountApiError';
}

const send = createSend(AccountApiError);

export const accountApi = {
  get: (signal?: AbortSignal): Promise<Account> => send(getAccountRoute, { signal }),
  rename: (body: { name: string }, signal?: AbortSignal): Promise<void> =>
    send(renameUserRoute, { body, signal }).catch(explainAuthError),
  changePassword: ({ password, newPassword }: PasswordChange, signal?: AbortSignal): Promise<void> =>
    send(changePasswordRoute, {
      body: { currentPassword: password, newPassword, revokeOtherSessions: true },
      signal,
    }).catch(explainAuthError),
  sendVerification: (signal?: AbortSignal): Promise<void> => send(resendVerificationRoute, { signal }),

  setUpTwoFactor: async (body: Password, signal?: AbortSignal): Promise<TwoFactorSetup> => {
    const { totpURI, backupCodes } = await send(enableTwoFactorRoute, { body, signal }).catch(explainAuthError);
    return { uri: totpURI, recoveryCodes: backupCodes };
  },
  confirmTwoFactor: (body: { code: string }, signal?: AbortSignal): Promise<void> =>
    send(verifyTotpRoute, { body, signal }).catch(explainAuthError),
  disableTwoFactor: (body: Password, signal?: AbortSignal): Promise<void> =>
    send(disableTwoFactorRoute, { body, signal }).catch(explainAuthError),
  renewRecoveryCodes: async (body: Password, signal?: AbortSignal): Promise<string[]> =>
    (await send(renewRecoveryCodesRoute, { body, signal }).catch(explainAuthError)).backupCodes,

  signIns: (query: ListRequest, signal?: AbortSignal): Promise<Page<SignIn>> =>
    send(listSignInsRoute, { query, signal }),
  endSignIn: (id: string, signal?: AbortSignal): Promise<void> =>
    send(endSignInRoute, { params: { signIn: id }, signal }),
  endOtherSignIns: (signal?: AbortSignal): Promise<void> =>
    send(endOtherSignInsRoute, { signal }).catch(explainAuthError),
};
