import {
  createCertificateTokenRoute,
  createDynamicDnsTokenRoute,
  createServiceAccountRoute,
  createTokenRoute,
  deleteServiceAccountRoute,
  getServiceAccountRoute,
  listServiceAccountsRoute,
  listTokensRoute,
  revokeTokenRoute,
  updateServiceAccountRoute,
} from '@contract/routes/service-accounts';
import type { HttpHandler } from 'msw';
import { daysAgo } from '@/testing/fixtures';
import { collection } from '@/testing/mock-collection';
import { mock } from '@/testing/mock-http';
import type { IssuedToken, NewServiceAccount, NewToken, ServiceAccount, Token } from '../types';

export const MOCK_SECRET = 'portal_0123456789abcdef';

const anAccount = ({ name, description = '' }: NewServiceAccount): ServiceAccount => ({
  id: name,
  name,
  description,
  tokenCount: 0,
  policyExpiresAt: null,
  lastUsedAt: null,
  createdAt: daysAgo(8),
});

const aToken = ({ name, expiresAt }: NewToken): Token => ({
  id: name,
  name,
  expiresAt: expiresAt ?? null,
  lastUsedAt: null,
  createdAt: daysAgo(0),
  createdBy: { kind: 'user', id: 'owner@example.com', name: 'owner' },
});

export const serviceAccountFixtures = (): ServiceAccount[] => [
  {
    ...anAccount({ name: 'Certificates', description: 'Certificates for example.com' }),
    tokenCount: 1,
    lastUsedAt: daysAgo(1),
  },
];

export function serviceAccountHandlers(items: ServiceAccount[]): HttpHandler[] {
  const tokens: Token[] = [
    { ...aToken({ name: 'Web servers', expiresAt: daysAgo(-60) }), lastUsedAt: daysAgo(1) },
    { ...aToken({ name: 'Old', expiresAt: daysAgo(3) }), createdBy: null },
  ];
  function issue(body: NewToken): IssuedToken {
    const token = aToken(body);
    tokens.push(token);
    return { ...token, token: MOCK_SECRET, serviceAccountId: 'Certificates' };
  }
  return [
    mock(createTokenRoute, ({ body }) => issue(body)),
    mock(createCertificateTokenRoute, ({ body }) => issue(body)),
    mock(createDynamicDnsTokenRoute, ({ params, body: { hostname, ...token } }) => {
      const { zone } = params;
      return {
        ...aToken(token),
        token: MOCK_SECRET,
        serviceAccountId: token.name,
        hostname: hostname === '@' ? zone : `${hostname}.${zone}`,
      };
    }),
    ...collection({
      items: tokens,
      paramsOf: ({ id }) => ({ tokenId: id }),
      list: listTokensRoute,
      remove: revokeTokenRoute,
    }),
    ...collection({
      items,
      paramsOf: ({ id }) => ({ id }),
      list: listServiceAccountsRoute,
      get: getServiceAccountRoute,
      create: { route: createServiceAccountRoute, build: anAccount },
      update: updateServiceAccountRoute,
      remove: deleteServiceAccountRoute,
    }),
  ];
}
