import { eq, or, sql, type SQL } from 'drizzle-orm';
import { PROVIDER } from '../../../contract/session';
import type { Db } from '../../../db/database';
import { accounts, users } from '../../../db/tables/identity';
import type { Settings } from '../../../modules/settings';

/*
 * A subject is unique only at its issuer, so a link to the provider stores both. After OIDC_ISSUER changes, the old
 * links match nobody.
 */

/** The migration gives this provider ID to the links of version 0.1, which stored no issuer. */
const WITHOUT_ISSUER = 'oidc-without-issuer';

export const issuerOf = ({ OIDC_ISSUER = '' }: Settings): string => OIDC_ISSUER.replace(/\/$/, '');

export const identityAt = (settings: Settings, subject: string): string => `${issuerOf(settings)} ${subject}`;

/** Assigns links that have no issuer to the first issuer that the portal runs with. */
export async function bindLinksToIssuer(db: Db, settings: Settings): Promise<void> {
  if (!settings.OIDC_ISSUER) return;
  await db
    .update(accounts)
    .set({ providerId: PROVIDER, accountId: sql`${identityAt(settings, '')}::text || ${accounts.accountId}` })
    .where(eq(accounts.providerId, WITHOUT_ISSUER));
}

const hasAccount = (which: SQL | undefined): SQL<boolean> =>
  sql<boolean>`exists (select from ${accounts} where ${accounts}.user_id = ${users}.id and ${which})`;

/** These are conditions on, or columns of, a query on `users`. */
export const HAS_PASSWORD: SQL<boolean> = hasAccount(sql`${accounts}.password is not null`);

export const hasSingleSignOn = (settings: Settings): SQL<boolean> =>
  hasAccount(
    sql`${accounts}.provider_id = ${PROVIDER} and starts_with(${accounts}.account_id, ${identityAt(settings, '')})`,
  );

export const canSignIn = (settings: Settings): SQL =>
  sql`not ${users}.disabled and (${or(hasSingleSignOn(settings), settings.PASSWORD_SIGN_IN === 'on' ? HAS_PASSWORD : undefined)})`;
