import { and, count, eq, max, type SQL } from 'drizzle-orm';
import type { Call } from '../../../context';
import type { NamedPatch, NewNamed, ServiceAccount } from '../../../contract/iam';
import type { ListQuery, Page } from '../../../contract/paging';
import { containing, mapPage, paginate } from '../../../db/paging';
import { found, hasId, isoOrNull } from '../../../db/rows';
import { serviceAccounts, tokens } from '../../../db/tables/service-accounts';
import { assertExpected } from '../../../modules/expected';
import { changeAccess } from '../../core/access-changes/change-access';
import { enterOrganization } from '../../core/access/enter';
import { createNamed, deleteNamed, updateNamed } from '../named-subjects/service';
import { firstPolicyExpiry } from './policy-expiry';

export async function listServiceAccounts(
  call: Call,
  org: string,
  query: ListQuery,
  which?: SQL,
): Promise<Page<ServiceAccount>> {
  const { organization } = await enterOrganization(call, org, 'iam.read');
  const { id, name, description, createdAt } = serviceAccounts;
  const rows = call.db
    .select({
      id,
      name,
      description,
      createdAt,
      tokenCount: count(tokens.id),
      lastUsedAt: max(tokens.lastUsedAt),
      policyExpiresAt: firstPolicyExpiry(),
    })
    .from(serviceAccounts)
    .leftJoin(tokens, eq(tokens.serviceAccountId, id))
    .groupBy(id)
    .$dynamic();
  const matches = and(
    eq(serviceAccounts.organizationId, organization.id),
    which,
    containing(query.search, name, description),
  );
  const page = await paginate(query, rows, matches, { by: [name], keyOf: (row) => [row.name] });
  return mapPage(page, (row) => ({
    ...row,
    createdAt: row.createdAt.toISOString(),
    lastUsedAt: isoOrNull(row.lastUsedAt),
    policyExpiresAt: isoOrNull(row.policyExpiresAt),
  }));
}

export const getServiceAccount = async (call: Call, org: string, id: string): Promise<ServiceAccount> =>
  found((await listServiceAccounts(call, org, { limit: 1 }, hasId(serviceAccounts.id, id))).items, 'service account');

export const createServiceAccount = (outer: Call, org: string, input: NewNamed): Promise<ServiceAccount> =>
  changeAccess(outer, org, 'iam.write', async (call, access) =>
    getServiceAccount(call, org, (await createNamed(call, access, 'serviceAccount', input)).id),
  );

export const updateServiceAccount = (
  outer: Call,
  org: string,
  id: string,
  { expected, ...patch }: NamedPatch,
): Promise<ServiceAccount> =>
  changeAccess(outer, org, 'iam.write', async (call, access) => {
    assertExpected(expected, await getServiceAccount(call, org, id));
    await updateNamed(call, access, 'serviceAccount', id, patch);
    return getServiceAccount(call, org, id);
  });

export const deleteServiceAccount = (outer: Call, org: string, id: string): Promise<void> =>
  changeAccess(outer, org, 'iam.write', (call, access) => deleteNamed(call, access, 'serviceAccount', id));
