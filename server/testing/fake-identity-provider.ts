import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { generateKeyPairSync, randomUUID, sign } from 'node:crypto';
import { createServer } from 'node:http';
import { freePort, listen, LOOPBACK } from '../runtime/ports';
import { Client, cookieOf } from './client';

type Claims = Record<string, unknown>;

export interface FakeProvider {
  /** The portal's settings for this provider. */
  env: Record<string, string>;
  /** While this is true, requests get no answer. */
  hangs: boolean;
  /** What the userinfo endpoint answers. It fails while this is unset. */
  userInfo?: Claims;
  /** Returns an authorization code that the portal can exchange for an ID token with these claims. */
  authorize: (claims: Claims) => string;
  close: () => void;
}

const CLIENT_ID = 'portal';
const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
const encode = (part: object): string => Buffer.from(JSON.stringify(part)).toString('base64url');

function signToken(claims: Claims): string {
  const content = `${encode({ alg: 'RS256', kid: 'key' })}.${encode(claims)}`;
  return `${content}.${sign('sha256', Buffer.from(content), privateKey).toString('base64url')}`;
}

/** An OIDC provider without a sign-in page, which sends any claims. The browser tests run a real provider. */
export async function startFakeProvider(issuerPath = ''): Promise<FakeProvider> {
  const port = await freePort();
  const origin = `http://${LOOPBACK}:${port}`;
  const issuer = origin + issuerPath;
  const idTokens = new Map<string, string>();

  const app = new Hono()
    .get(`${issuerPath.replace(/\/$/, '')}/.well-known/openid-configuration`, (c) =>
      c.json({
        issuer,
        authorization_endpoint: `${origin}/authorize`,
        token_endpoint: `${origin}/token`,
        userinfo_endpoint: `${origin}/userinfo`,
        jwks_uri: `${origin}/keys`,
        id_token_signing_alg_values_supported: ['RS256'],
      }),
    )
    .get('/keys', (c) => c.json({ keys: [{ ...publicKey.export({ format: 'jwk' }), kid: 'key' }] }))
    .get('/userinfo', (c): Response =>
      provider.userInfo && c.req.header('authorization') === 'Bearer access'
        ? c.json(provider.userInfo)
        : c.body(null, 401),
    )
    .post('/token', async (c) => {
      const idToken = idTokens.get(new URLSearchParams(await c.req.text()).get('code') ?? '');
      return c.json({ token_type: 'Bearer', access_token: 'access', id_token: idToken });
    });
  const answer = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  const server = createServer((request, response) => void (provider.hangs || answer(request, response)));

  const provider: FakeProvider = {
    env: { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: CLIENT_ID, OIDC_CLIENT_SECRET: 'secret' },
    hangs: false,
    authorize(claims) {
      const [code, now] = [randomUUID(), Math.floor(Date.now() / 1000)];
      idTokens.set(code, signToken({ iss: issuer, aud: CLIENT_ID, iat: now, exp: now + 3600, ...claims }));
      return code;
    },
    close: () => server.close().closeAllConnections(),
  };
  await listen(server, LOOPBACK, port, 'PORT');
  return provider;
}

/** A browser after it has returned from the provider. `id` is set if it got a session, and `error` if it was refused. */
export type ProviderUser = Client & { id: string | undefined; error: string | null };

/** Does what a browser does after a click on the provider's button. `link-social` connects the signed-in account. */
export async function signInWithProvider(
  browser: Client,
  provider: FakeProvider,
  claims: Claims,
  route: 'sign-in/social' | 'link-social' = 'sign-in/social',
): Promise<ProviderUser> {
  const started = await browser.send('POST', `/api/auth/${route}`, { provider: 'oidc', callbackURL: '/' });
  const { state = '', nonce } = Object.fromEntries(new URL(started.body.url).searchParams);
  const query = new URLSearchParams({ state, code: provider.authorize({ nonce, ...claims }) });
  const returned = await browser.send('GET', `/api/auth/callback/oidc?${query.toString()}`, undefined, {
    cookie: cookieOf(started),
  });
  const client = new Client(browser.fetch, { cookie: cookieOf(returned) });
  return Object.assign(client, {
    id: (await client.send('GET', '/api/me')).body.id,
    error: new URLSearchParams(returned.headers.get('location')?.split('?')[1]).get('error'),
  });
}
