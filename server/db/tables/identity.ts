import { boolean, index, integer, pgTable, text } from 'drizzle-orm/pg-core';
import { createdAt, moment } from '../columns';

/* better-auth defines the columns of these tables, except for those that `identity/auth.ts` adds or that have a comment. */

const common = {
  id: text('id').primaryKey(),
  createdAt: createdAt(),
  updatedAt: moment('updated_at').notNull().defaultNow(),
};

export const users = pgTable('users', {
  ...common,
  name: text('name').notNull(),
  email: text('email').notNull().unique(),
  emailVerified: boolean('email_verified').notNull().default(false),
  image: text('image'),
  operator: boolean('operator').notNull().default(false),
  disabled: boolean('disabled').notNull().default(false),
  /** Kept here because sessions are deleted. */
  lastSignInAt: moment('last_sign_in_at'),
  /** Until this time the password works although PASSWORD_SIGN_IN is off. */
  passwordAllowedUntil: moment('password_allowed_until'),
  twoFactorEnabled: boolean('two_factor_enabled').notNull().default(false),
});

export const sessions = pgTable(
  'sessions',
  {
    ...common,
    userId: text('user_id')
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    token: text('token').notNull().unique(),
    expiresAt: moment('expires_at').notNull(),
    ipAddress: text('ip_address'),
    userAgent: text('user_agent'),
    viaProvider: boolean('via_provider').notNull().default(false),
    gaveCode: boolean('gave_code').notNull().default(false),
  },
  (table) => [index('sessions_user').on(table.userId)],
);

export const accounts = pgTable(
  'accounts',
  {
    ...common,
    userId: text('user_id')
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    accountId: text('account_id').notNull(),
    providerId: text('provider_id').notNull(),
    password: text('password'),
    accessToken: text('access_token'),
    refreshToken: text('refresh_token'),
    idToken: text('id_token'),
    accessTokenExpiresAt: moment('access_token_expires_at'),
    refreshTokenExpiresAt: moment('refresh_token_expires_at'),
    scope: text('scope'),
  },
  (table) => [index('accounts_user').on(table.userId)],
);

export const verifications = pgTable(
  'verifications',
  {
    ...common,
    identifier: text('identifier').notNull(),
    value: text('value').notNull(),
    expiresAt: moment('expires_at').notNull(),
  },
  (table) => [index('verifications_identifier').on(table.identifier)],
);

export const twoFactors = pgTable(
  'two_factors',
  {
    id: text('id').primaryKey(),
    userId: text('user_id')
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    secret: text('secret').notNull(),
    backupCodes: text('backup_codes').notNull(),
    verified: boolean('verified').notNull().default(true),
    failedVerificationCount: integer('failed_verification_count').notNull().default(0),
    lockedUntil: moment('locked_until'),
  },
  (table) => [index('two_factors_user').on(table.userId)],
);
