import { drizzleAdapter } from 'better-auth/adapters/drizzle';
import { APIError } from 'better-auth/api';
import { betterAuth } from 'better-auth/minimal';
import { PASSWORD_LENGTH, personNameSchema } from '../../contract/session';
import type { Db } from '../../db/database';
import type { Logger } from '../../modules/logger';
import type { Settings } from '../../modules/settings';
import { accounts, sessions, users, verifications } from './tables';

function readName(name: unknown): string {
  const { data, error } = personNameSchema.safeParse(name);
  if (error) throw new APIError('BAD_REQUEST', { code: 'INVALID_NAME', message: `Name: ${error.issues[0]?.message}` });
  return data;
}

// oxlint-disable-next-line typescript/explicit-function-return-type -- its type is derived from these options
export function createAuth({ db, settings, secret, log }: { db: Db; settings: Settings; secret: string; log: Logger }) {
  return betterAuth({
    appName: 'Cloud Portal',
    secret,
    baseURL: settings.API_URL,
    trustedOrigins: settings.origins,
    database: drizzleAdapter(db, {
      provider: 'pg',
      transaction: true,
      schema: { user: users, session: sessions, account: accounts, verification: verifications },
    }),
    emailAndPassword: {
      enabled: true,
      minPasswordLength: PASSWORD_LENGTH.least,
      maxPasswordLength: PASSWORD_LENGTH.most,
    },
    user: { additionalFields: { operator: { type: 'boolean', required: false, input: false } } },
    databaseHooks: {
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
    advanced: { cookiePrefix: 'cloud-portal', disableCSRFCheck: true, disableOriginCheck: false },
    telemetry: { enabled: false },
    logger: {
      level: 'error',
      log: (_, message, ...rest: unknown[]) =>
        log.warn({ err: rest.find((item) => item instanceof Error) }, message.split('\nparams:')[0]),
    },
    onAPIError: { throw: true },
  });
}

export type Auth = ReturnType<typeof createAuth>;
