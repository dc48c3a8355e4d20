import { eq } from 'drizzle-orm';
import type { Context } from 'hono';
import * as z from 'zod/mini';
import type { AppEnv } from '../../../context';
import { sessions } from '../../../db/tables/identity';
import { AppError, BadRequestError, ForbiddenError, ValidationError } from '../../../modules/errors';
import { hashOf } from '../../../modules/secrets';
import { announceSignOut } from '../../core/events/announce';
import { sharedCounts } from '../../core/rate-limits/store';
import type { Auth } from './auth';
import { ADDRESS_HEADER } from './load-auth';
import { assertPasswordsOn, guardPasswordSignIn, ownerOfResetLink, rememberClient } from './password-gate';
import { cancelPendingSignIns } from './password-reset';
import { type PassToProvider, PROVIDER_ROUTES } from './provider-gate';
import { readSession } from './session-cookie';
import { guardSignUp } from './sign-up';

/* Filters requests before they reach better-auth, which has more features than this portal should expose. */

const MAY_END_SESSIONS = ['sign-out', 'change-password', 'revoke-session', 'revoke-sessions', 'revoke-other-sessions'];
const ALLOWED_ROUTES = new Set([
  ...MAY_END_SESSIONS,
  'sign-up/email',
  'sign-in/email',
  ...PROVIDER_ROUTES,
  'verify-email',
  'get-session',
  'list-sessions',
  'update-user',
  'request-password-reset',
  'reset-password',
  ...['enable', 'disable', 'verify-totp', 'verify-backup-code', 'generate-backup-codes'].map(
    (step) => `two-factor/${step}`,
  ),
]);

/** With these, a session that gave only a password could get a second factor of its own. */
const CHANGES_SECOND_FACTOR = new Set([
  'two-factor/enable',
  'two-factor/disable',
  'two-factor/generate-backup-codes',
  'link-social',
]);

/** `idToken` and `trustDevice` would bypass the second factor. The portal never displays `image`. */
const REFUSED_FIELDS = ['idToken', 'trustDevice', 'image'];

/** An authenticator code is valid for three time steps of 30 seconds. */
const CODE_SECONDS = 90;

const applicantSchema = z.catch(
  z.partial(z.object({ email: z.string(), setupCode: z.string(), invitationToken: z.string() })),
  {},
);
const signedInSchema = z.object({ token: z.string(), user: z.object({ id: z.string() }) });

/** Accepts only JSON. better-auth also parses forms, and the checks here must see the same body that it does. */
async function bodyOf(c: Context<AppEnv>): Promise<Record<string, unknown>> {
  const request = c.req.raw.clone();
  const text = await request.clone().text();
  if (text === '') return {};
  if (/(?<!\\)(\\\\)*\\u0000/.test(text)) throw new BadRequestError('The body contains a NUL character.');
  const isJson = c.req.header('content-type')?.split(';')[0]?.trim() === 'application/json';
  const { data: body } = z.record(z.string(), z.unknown()).safeParse(await request.json().catch(() => undefined));
  if (!isJson || !body) throw new BadRequestError('Send the body as a JSON object.');
  const field = REFUSED_FIELDS.find((name) => body[name]);
  if (field) throw new ValidationError([{ field, message: 'This field is not supported.' }]);
  return body;
}

/**
 * Rejects a reused authenticator code, which better-auth would accept. Someone who sees a code being typed must not be
 * able to use it too.
 */
async function rejectReusedCode(
  { var: { services } }: Context<AppEnv>,
  code: unknown,
  reply: Response,
): Promise<Response> {
  const { db } = services.database;
  const { token, user } = signedInSchema.parse(await reply.clone().json());
  const { totalHits } = await sharedCounts(db, CODE_SECONDS).increment(`code ${hashOf(user.id + String(code))}`);
  if (totalHits === 1) return reply;
  await db.delete(sessions).where(eq(sessions.token, token));
  return Response.json({ code: 'USED_CODE', message: 'This code has already been used.' }, { status: 401 });
}

async function assertGaveAccountsFactors(c: Context<AppEnv>): Promise<void> {
  const session = await readSession(c.req.header('cookie') ?? '', c.var.services);
  if (session?.hasTwoFactor && session.caller.lacksSecondFactor)
    throw new ForbiddenError('You signed in here with only a password. Sign out, and sign in again with your code.');
}

export async function passToAuth(c: Context<AppEnv>, auth: Auth, passToProvider: PassToProvider): Promise<Response> {
  const { services, clientAddress } = c.var;
  const { database } = services;
  // Parse the path as better-auth does, so that a different spelling cannot bypass these checks.
  const route = new URL(c.req.url).pathname.slice('/api/auth/'.length);
  if (!ALLOWED_ROUTES.has(route)) throw new AppError('NOT_FOUND', 'There is no such route.');
  const body = await bodyOf(c);
  if (CHANGES_SECOND_FACTOR.has(route)) await assertGaveAccountsFactors(c);
  const headers = new Headers(c.req.raw.headers);
  headers.set(ADDRESS_HEADER, clientAddress);
  const handle = (): Promise<Response> => auth.handler(new Request(c.req.raw, { headers }));

  /** Marks the client's IP address as one that the account is used from, if the request succeeds. */
  async function proving(email: string | undefined, replying: Promise<Response>): Promise<Response> {
    if ((await replying).ok && email && services.settings.RATE_LIMIT === 'on') await rememberClient(c, email);
    return replying;
  }

  if (PROVIDER_ROUTES.includes(route)) return passToProvider(c, new Request(c.req.raw, { headers }));
  const email = typeof body.email === 'string' ? body.email : '';
  if (route === 'sign-up/email') return proving(email, guardSignUp(services, applicantSchema.parse(body), handle));
  if (route === 'sign-in/email') return proving(email, guardPasswordSignIn(c, email, handle));
  if (route === 'reset-password') return proving(await ownerOfResetLink(database.db, body.token), handle());
  if (route === 'request-password-reset') assertPasswordsOn(services.settings);
  const checksCode = route === 'two-factor/verify-totp';
  if (!checksCode && !MAY_END_SESSIONS.includes(route)) return handle();

  const before = await auth.api.getSession({ headers, query: { disableRefresh: true } });
  const reply = await handle();
  if (!reply.ok) return reply;
  if (checksCode) return before ? reply : rejectReusedCode(c, body.code, reply);
  if (before) await (route === 'change-password' ? cancelPendingSignIns : announceSignOut)(database.db, before.user.id);
  return reply;
}
