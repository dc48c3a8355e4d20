import type { Db } from '../../../db/database';
import { opensSigningKeys } from '../../serving/hosting/keys';
import { opensTwoFactorKeys } from '../../tenancy/identity/two-factor-keys';

/** Whether this secret decrypts everything that the database stores encrypted. */
export const opensStoredKeys = async (db: Db, secret: string | undefined): Promise<boolean> =>
  (await opensTwoFactorKeys(db, secret)) && (await opensSigningKeys(db, secret));
