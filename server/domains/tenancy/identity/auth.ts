import { drizzleAdapter } from 'better-auth/adapters/drizzle';
import { APIError } from 'better-auth/api';
import { betterAuth } from 'better-auth/minimal';
import { twoFactor } from 'better-auth/plugins/two-factor';
import { and, eq } from 'drizzle-orm';
import * as z from 'zod/mini';
import { PASSWORD_LENGTH, personNameSchema } from '../../../contract/session';
import { accounts, sessions, twoFactors, users, verifications } from '../../../db/tables/identity';
import { reasonOf } from '../../../modules/errors';
import { ADDRESS_HEADER, type AuthDependencies } from './load-auth';
import { cancelPendingSignIns, mailResetLink, RESET_SECONDS } from './password-reset';
import { providerVisit } from './provider-visit';
import { COOKIE_PREFIX, SESSION_SECONDS } from './session-cookie';
import { proofOfNewSession, TURNS_TWO_FACTOR_OFF } from './session-proof';
import { providerPlugin, validateUserInfo } from './single-sign-on';
import { mailVerificationLink, VERIFICATION_SECONDS } from './verification';

/** The portal never calls the identity provider on a user's behalf, so it does not store the provider's tokens. */
const withoutTokens = async <T>(account: T): Promise<{ data: T }> => ({
  data: { ...account, idToken: null, accessToken: null, refreshToken: null },
});

const FLAG = { type: 'boolean', required: false, input: false } as const;

const isEnabledSchema = z.object({ disabled: z.literal(false) });

function readName(name: unknown): string {
  const { data, error } = personNameSchema.safeParse(name);
  if (error) throw new APIError('BAD_REQUEST', { code: 'INVALID_NAME', message: `Name: ${error.issues[0]?.message}` });
  return data;
}

// oxlint-disable-next-line typescript/explicit-function-return-type -- its type is derived from these options
export function createAuth(dependencies: AuthDependencies, plugins: ReturnType<typeof providerPlugin>[] = []) {
  const { db, settings, secret, log, sendMail } = dependencies;
  return betterAuth({
    appName: 'Cloud Portal',
    secret,
    baseURL: settings.API_URL,
    trustedOrigins: settings.origins,
    database: drizzleAdapter(db, {
      provider: 'pg',
      transaction: true,
      schema: { user: users, session: sessions, account: accounts, verification: verifications, twoFactor: twoFactors },
    }),
    emailAndPassword: {
      enabled: true,
      minPasswordLength: PASSWORD_LENGTH.least,
      maxPasswordLength: PASSWORD_LENGTH.most,
      // Not awaited, because the response time would reveal which email addresses have an account.
      sendResetPassword: sendMail && (async ({ user, token }) => void mailResetLink(dependencies, user, token)),
      resetPasswordTokenExpiresIn: RESET_SECONDS,
      revokeSessionsOnPasswordReset: true,
      onPasswordReset: ({ user }) => cancelPendingSignIns(db, user.id),
    },
    emailVerification: sendMail && {
      sendOnSignUp: true,
      expiresIn: VERIFICATION_SECONDS,
      // Not awaited, so that a slow mail server does not delay signing up.
      sendVerificationEmail: async ({ user, token }) =>
        void mailVerificationLink(dependencies, user.email, token).catch((error: unknown) =>
          log.warn({ reason: reasonOf(error) }, 'Could not send a verification email'),
        ),
    },
    plugins: [twoFactor(), ...plugins],
    // An email address may be unverified, so a matching address does not prove identity. A user must be signed in to
    // link the identity provider.
    account: { accountLinking: { disableImplicitLinking: true }, updateAccountOnSignIn: false },
    user: { validateUserInfo, additionalFields: { operator: FLAG, disabled: FLAG } },
    session: {
      expiresIn: SESSION_SECONDS.lifetime,
      updateAge: SESSION_SECONDS.renewedAfter,
      additionalFields: { viaProvider: FLAG, gaveCode: FLAG },
    },
    databaseHooks: {
      session: {
        create: {
          async before(session, request) {
            const user = await request?.context.internalAdapter.findUserById(session.userId);
            if (user && !isEnabledSchema.safeParse(user).success)
              throw new APIError('FORBIDDEN', {
                code: 'account_disabled',
                message: 'This account is disabled. Ask the portal’s operator.',
              });
            return { data: { ...session, ...proofOfNewSession(request?.path, request?.context.session?.session) } };
          },
          async after({ userId }, request) {
            Object.assign(providerVisit.getStore() ?? {}, { signedInUserId: userId });
            // A code from this authenticator must not count once another has been set up.
            if (request?.path === TURNS_TWO_FACTOR_OFF)
              await db.update(sessions).set({ gaveCode: false }).where(eq(sessions.userId, userId));
            // With a second factor, the password alone makes a session that is deleted again at once.
            const isComplete = request?.path === '/sign-in/email' ? eq(users.twoFactorEnabled, false) : undefined;
            await db
              .update(users)
              .set({ lastSignInAt: new Date() })
              .where(and(eq(users.id, userId), isComplete));
          },
        },
      },
      account: { create: { before: withoutTokens }, update: { before: withoutTokens } },
      user: {
        create: {
          async before(user, request) {
            return {
              data: {
                ...user,
                name: readName(user.name),
                operator: (await request?.context.internalAdapter.countTotalUsers()) === 0,
              },
            };
          },
        },
        update: {
          async before(user) {
            return { data: user.name === undefined ? user : { ...user, name: readName(user.name) } };
          },
        },
      },
    },
    // The API's own middleware limits rates and checks origins, in the same way for every route.
    rateLimit: { enabled: false },
    advanced: {
      cookiePrefix: COOKIE_PREFIX,
      disableCSRFCheck: true,
      disableOriginCheck: false,
      ipAddress: { ipAddressHeaders: [ADDRESS_HEADER], ipv6Subnet: 128 },
    },
    telemetry: { enabled: false },
    logger: {
      level: 'error',
      log: (_, message, ...rest: unknown[]) =>
        log.warn({ err: rest.find((item) => item instanceof Error) }, message.split('\nparams:')[0]),
    },
    onAPIError: { throw: true, errorURL: `${settings.APP_URL}/sign-in` },
  });
}

export type Auth = ReturnType<typeof createAuth>;
