import { newNamedSchema, tokenSchema } from '@contract/iam';
import { http, type HttpHandler } from 'msw';
import { daysAgo } from '@/testing/fixtures';
import { orgCollection, reply, route } from '@/testing/mock-http';
import { issuedTokenSchema, newTokenSchema, serviceAccountSchema } from '../lib/service-accounts-schemas';
import type { NewAccount, NewToken, ServiceAccount, Token } from '../types';

export const MOCK_SECRET = 'portal_0123456789abcdef';

const anAccount = ({ name, description = '' }: NewAccount): ServiceAccount => ({
  id: name,
  name,
  description,
  tokenCount: 0,
  lastUsedAt: null,
  createdAt: daysAgo(8),
});

const aToken = ({ name, expiresAt }: NewToken): Token => ({
  id: name,
  name,
  expiresAt: expiresAt ?? null,
  lastUsedAt: null,
  createdAt: daysAgo(0),
});

export const serviceAccountFixtures = (): ServiceAccount[] => [
  {
    ...anAccount({ name: 'Certificates', description: 'Certificates for example.com' }),
    tokenCount: 1,
    lastUsedAt: daysAgo(1),
  },
];

export function serviceAccountHandlers(items: ServiceAccount[]): HttpHandler[] {
  const tokens = [
    { ...aToken({ name: 'Web servers', expiresAt: daysAgo(-60) }), lastUsedAt: daysAgo(1) },
    aToken({ name: 'Old', expiresAt: daysAgo(3) }),
  ];
  const issue = (path: string): HttpHandler =>
    http.post(route(path), async ({ request }) => {
      const token = aToken(newTokenSchema.parse(await request.json()));
      tokens.push(token);
      return reply(issuedTokenSchema, { ...token, token: MOCK_SECRET, serviceAccountId: 'Certificates' });
    });
  return [
    issue('organizations/:org/service-accounts/:id/tokens'),
    issue('zones/:zone/certificate-tokens'),
    ...orgCollection('service-accounts/:account/tokens', {
      schema: tokenSchema,
      items: tokens,
      newSchema: newTokenSchema,
      create: aToken,
    }),
    ...orgCollection('service-accounts', {
      schema: serviceAccountSchema,
      items,
      newSchema: newNamedSchema,
      create: anAccount,
    }),
  ];
}
