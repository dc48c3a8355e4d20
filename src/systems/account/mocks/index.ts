import { endSignInRoute, getAccountRoute, listSignInsRoute, resendVerificationRoute } from '@contract/routes/account';
import { verifyTotpRoute } from '@contract/routes/auth';
import {
  changePasswordRoute,
  disableTwoFactorRoute,
  enableTwoFactorRoute,
  endOtherSignInsRoute,
  renewRecoveryCodesRoute,
} from '@contract/routes/auth-account';
import { remove } from 'es-toolkit';
import type { HttpHandler } from 'msw';
import { daysAgo } from '@/testing/fixtures';
import { mock, page } from '@/testing/mock-http';
import type { Account, SignIn } from '../types';

export const accountFixture = (account: Partial<Account> = {}): Account => ({
  hasPassword: true,
  hasTwoFactor: false,
  hasSingleSignOn: false,
  isVerified: true,
  ...account,
});

export const signInFixtures = (): SignIn[] => [
  {
    id: 'here',
    userAgent: 'Mozilla/5.0 (X11; Linux x86_64) Chrome/150.0 Safari/537.36',
    address: '192.0.2.10',
    createdAt: daysAgo(0),
    isCurrent: true,
  },
  {
    id: 'there',
    userAgent: 'Mozilla/5.0 (Windows NT 10.0) Gecko/20100101 Firefox/140.0',
    address: '2001:db8::7',
    createdAt: daysAgo(3),
    isCurrent: false,
  },
];

const SETUP = {
  totpURI: 'otpauth://totp/Cloud%20Portal?secret=JBSWY3DPEHPK3PXP',
  backupCodes: ['aB3dE-fG5hI', 'jK7lM-nO9pQ'],
};

export const accountHandlers = (account: Account, signIns: SignIn[]): HttpHandler[] => [
  mock(getAccountRoute, () => account),
  mock(resendVerificationRoute, () => {}),
  mock(listSignInsRoute, ({ query }) => page(query, signIns)),
  mock(endSignInRoute, ({ params }) => {
    remove(signIns, ({ id }) => id === params.signIn);
  }),
  mock(enableTwoFactorRoute, () => SETUP),
  mock(renewRecoveryCodesRoute, () => SETUP),
  mock(verifyTotpRoute, () => void (account.hasTwoFactor = true)),
  mock(disableTwoFactorRoute, () => void (account.hasTwoFactor = false)),
  ...[changePasswordRoute, endOtherSignInsRoute].map((route) =>
    mock(route, () => void remove(signIns, ({ isCurrent }) => !isCurrent)),
  ),
];
