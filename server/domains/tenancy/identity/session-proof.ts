import * as z from 'zod/mini';
import { providerVisit } from './provider-visit';

const proofSchema = z.object({
  viaProvider: z.catch(z.boolean(), false),
  /** An authenticator code or a recovery code was given, to sign in or to turn two-factor authentication on. */
  gaveCode: z.catch(z.boolean(), false),
});

export const TURNS_TWO_FACTOR_OFF = '/two-factor/disable';
const CHECKS_CODE = new Set(['/two-factor/verify-totp', '/two-factor/verify-backup-code']);
const REPLACES_SESSION = new Set(['/change-password', '/two-factor/verify-totp', TURNS_TWO_FACTOR_OFF]);

/** What a session that better-auth's route creates has proved. One that replaces the caller's keeps what that proved. */
export function proofOfNewSession(path = '', callersSession: object = {}): z.infer<typeof proofSchema> {
  const kept = proofSchema.parse(REPLACES_SESSION.has(path) ? callersSession : {});
  return {
    viaProvider: kept.viaProvider || providerVisit.getStore() !== undefined,
    gaveCode: kept.gaveCode || CHECKS_CODE.has(path),
  };
}
