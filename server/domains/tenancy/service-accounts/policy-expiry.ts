import { type SQL, sql } from 'drizzle-orm';
import { policies, policySubjects } from '../../../db/tables/policies';
import { serviceAccounts } from '../../../db/tables/service-accounts';

/** For a query on `serviceAccounts`: the earliest expiry among an account's policies that `which` selects. */
export const firstPolicyExpiry = (which: SQL = sql`true`): SQL<Date | null> =>
  sql`(select min(${policies}.expires_at) from ${policies}
    join ${policySubjects} on ${policySubjects}.policy_id = ${policies}.id
    where ${policySubjects}.service_account_id = ${serviceAccounts}.id and ${which})`.mapWith(policies.expiresAt);
