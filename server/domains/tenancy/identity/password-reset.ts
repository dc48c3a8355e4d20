import { and, eq } from 'drizzle-orm';
import type { Db } from '../../../db/database';
import { twoFactors, users, verifications } from '../../../db/tables/identity';
import { reasonOf, StartError } from '../../../modules/errors';
import { newSecret } from '../../../modules/secrets';
import type { Settings } from '../../../modules/settings';
import { HAS_PASSWORD } from '../../core/access/account-links';
import { announceSignOut } from '../../core/events/announce';
import type { AuthDependencies } from './load-auth';

export const RESET_SECONDS = 3600;

const linkTo = ({ APP_URL }: Settings, token: string): string => `${APP_URL}/reset-password?token=${token}`;

export async function hasPassword(db: Db, userId: string): Promise<boolean> {
  return (await db.$count(users, and(eq(users.id, userId), HAS_PASSWORD))) > 0;
}

/**
 * Called after a password change. Cancels earlier reset links and sign-ins that are waiting for a two-factor code,
 * because they date from the old password.
 */
export async function cancelPendingSignIns(db: Db, userId: string): Promise<void> {
  await db.delete(verifications).where(eq(verifications.value, userId));
  await announceSignOut(db, userId);
}

/**
 * A user who has only single sign-on gets no link, because a password would keep working after their account at the
 * identity provider is closed.
 */
export async function mailResetLink(
  { db, settings, sendMail, log }: AuthDependencies,
  { id, email }: { id: string; email: string },
  token: string,
): Promise<void> {
  try {
    const text = (await hasPassword(db, id))
      ? `Choose a new password for Cloud Portal here:\n\n${linkTo(settings, token)}\n\nThe link works once and expires in one hour. If you did not request it, ignore this email.\n`
      : `Your Cloud Portal account has no password. Sign in with ${settings.OIDC_NAME} at ${settings.APP_URL}\n`;
    await sendMail?.({ to: email, subject: 'Reset your Cloud Portal password', text });
  } catch (error) {
    log.warn({ reason: reasonOf(error) }, 'Could not send a password reset email');
  }
}

export async function accountForCommand(db: Db, email: string): Promise<typeof users.$inferSelect> {
  const [user] = await db.select().from(users).where(eq(users.email, email.trim().toLowerCase()));
  if (!user) throw new StartError(`No account has the email address ${email}.`);
  return user;
}

export interface ResetOrder {
  email: string;
  /** Also turns off two-factor authentication, for a user who has lost their recovery codes too. */
  endsTwoFactor: boolean;
}

/**
 * For the server's operator. Returns the link that a reset email would contain, with a short explanation. The user
 * chooses the password, so the operator never learns it.
 */
export function issueResetLink(
  database: Db,
  settings: Settings,
  { email, endsTwoFactor }: ResetOrder,
): Promise<string> {
  return database.transaction(async (db) => {
    const user = await accountForCommand(db, email);
    const isOff = settings.PASSWORD_SIGN_IN === 'off';
    if (isOff)
      await db
        .update(users)
        .set({ passwordAllowedUntil: new Date(Date.now() + 86_400_000) })
        .where(eq(users.id, user.id));
    if (endsTwoFactor) {
      await db.delete(twoFactors).where(eq(twoFactors.userId, user.id));
      await db.update(users).set({ twoFactorEnabled: false }).where(eq(users.id, user.id));
    }
    const token = newSecret('reset');
    await db.insert(verifications).values({
      id: crypto.randomUUID(),
      identifier: `reset-password:${token}`,
      value: user.id,
      expiresAt: new Date(Date.now() + RESET_SECONDS * 1000),
    });
    return [
      user.disabled && 'This account is disabled, so it cannot sign in. The make-operator command enables it.',
      isOff && 'Passwords are turned off, but this account may sign in with one for the next 24 hours.',
      endsTwoFactor && 'Two-factor authentication is now off for this account.',
      !(await hasPassword(db, user.id)) &&
        'This account has only single sign-on. A password will let the user sign in without the identity provider.',
      `This link sets a new password for ${user.email}. It works once and expires in one hour.`,
      linkTo(settings, token),
    ]
      .filter(Boolean)
      .join('\n');
  });
}
