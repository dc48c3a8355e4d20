import { type HOTP, type TOTP, URI } from 'otpauth';
import { type Client, cookieOf, PASSWORD } from './client';

/** The client goes on with the session that this makes. */
export async function turnOnTwoFactor(user: Client): Promise<{ authenticator: HOTP | TOTP; backupCodes: string[] }> {
  const { totpURI, backupCodes } = await user.ok('POST', '/api/auth/two-factor/enable', { password: PASSWORD });
  const authenticator = URI.parse(totpURI);
  const code = authenticator.generate();
  user.headers.cookie = cookieOf(await user.send('POST', '/api/auth/two-factor/verify-totp', { code }));
  return { authenticator, backupCodes };
}
