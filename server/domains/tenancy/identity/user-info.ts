import type { GenericOAuthConfig, GenericOAuthUserInfo } from 'better-auth/plugins/generic-oauth';
import * as z from 'zod/mini';
import type { Settings } from '../../../modules/settings';
import { issuerOf } from '../../core/access/account-links';
import { isEmailTrusted } from './claims';

const TIMEOUT_MS = 8000;

const optionalText = z.catch(z.optional(z.string()), undefined);
const claimsSchema = z.looseObject({
  sub: z.union([z.string(), z.number()]),
  email: optionalText,
  picture: optionalText,
});
type Claims = z.infer<typeof claimsSchema>;

const discoverySchema = z.object({ userinfo_endpoint: z.string() });

export const discoveryUrlOf = (settings: Settings): string => `${issuerOf(settings)}/.well-known/openid-configuration`;

/** Undefined if the provider has no such endpoint, or if it fails. */
async function fetchUserInfo(settings: Settings, accessToken: string | undefined): Promise<Claims | undefined> {
  if (!accessToken) return undefined;
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  try {
    const discovered = discoverySchema.parse(await (await fetch(discoveryUrlOf(settings), { signal })).json());
    const headers = { authorization: `Bearer ${accessToken}` };
    const reply = await fetch(discovered.userinfo_endpoint, { signal, headers });
    return reply.ok ? claimsSchema.parse(await reply.json()) : undefined;
  } catch {
    return undefined;
  }
}

/** better-auth has verified the token by now. */
const claimsIn = (idToken: string): Claims | undefined =>
  claimsSchema.safeParse(JSON.parse(Buffer.from(idToken.split('.')[1] ?? '', 'base64url').toString())).data;

async function readClaims(settings: Settings, idToken?: string, accessToken?: string): Promise<Claims | undefined> {
  if (!idToken) return fetchUserInfo(settings, accessToken);
  const claims = claimsIn(idToken);
  if (!claims || (claims.email && ('email_verified' in claims || isEmailTrusted(claims, settings)))) return claims;
  const fetched = await fetchUserInfo(settings, accessToken);
  // An answer about another subject must not be used (OpenID Connect Core, 5.3.2).
  const info = fetched && String(fetched.sub) === String(claims.sub) ? fetched : undefined;
  if (!claims.email) return info;
  const isSameAddress = info?.email?.toLowerCase() === claims.email.toLowerCase();
  return isSameAddress ? { ...claims, email_verified: info?.email_verified } : claims;
}

/** better-auth asks the userinfo endpoint only if the ID token has no address. Okta says only there that it is verified. */
export const userInfoReader =
  (settings: Settings): GenericOAuthConfig['getUserInfo'] =>
  async ({ idToken, accessToken }): Promise<GenericOAuthUserInfo | null> => {
    const claims = await readClaims(settings, idToken, accessToken);
    return claims ? { ...claims, image: claims.picture, emailVerified: isEmailTrusted(claims, settings) } : null;
  };
