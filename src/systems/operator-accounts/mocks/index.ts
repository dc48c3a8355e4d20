import {
  deleteOperatorAccountRoute,
  getAccountLeftoversRoute,
  getOperatorAccountRoute,
  listOperatorAccountsRoute,
  updateOperatorAccountRoute,
} from '@contract/routes/operator-accounts';
import type { HttpHandler } from 'msw';
import { daysAgo } from '@/testing/fixtures';
import { collection } from '@/testing/mock-collection';
import { mock } from '@/testing/mock-http';
import type { Leftovers, OperatorAccount } from '../types';

/** The mock uses an account's email address as its ID, as the session's mock does. */
const anAccount = (name: string, given: Partial<OperatorAccount>): OperatorAccount => ({
  id: `${name}@example.com`,
  name,
  email: `${name}@example.com`,
  isVerified: true,
  operator: false,
  disabled: false,
  hasPassword: true,
  hasTwoFactor: false,
  hasSingleSignOn: false,
  lastSignInAt: daysAgo(2),
  createdAt: daysAgo(40),
  ...given,
});

export const operatorAccountFixtures = (): OperatorAccount[] => [
  anAccount('contractor', { disabled: true, isVerified: false, lastSignInAt: null }),
  anAccount('engineer', { hasPassword: false, hasSingleSignOn: true }),
  anAccount('owner', { operator: true, hasTwoFactor: true }),
];

const leftoversOf = (id: string): Leftovers =>
  id === 'engineer@example.com'
    ? {
        tokens: [{ id: 't1', name: 'Deploy key', organization: 'acme', serviceAccount: 'CI', lastUsedAt: daysAgo(1) }],
        invitations: [{ id: 'i1', email: 'friend@example.com', organization: 'acme', role: 'admin' }],
      }
    : { tokens: [], invitations: [] };

export const operatorAccountHandlers = (accounts: OperatorAccount[]): HttpHandler[] => [
  mock(getAccountLeftoversRoute, ({ params }) => leftoversOf(params.id)),
  ...collection({
    items: accounts,
    paramsOf: ({ id }) => ({ id }),
    list: listOperatorAccountsRoute,
    get: getOperatorAccountRoute,
    update: updateOperatorAccountRoute,
    remove: deleteOperatorAccountRoute,
  }),
];
