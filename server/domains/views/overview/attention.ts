import { and, between, eq, gt, type SQL, sql } from 'drizzle-orm';
import type { Call } from '../../../context';
import { EXPIRES_SOON_DAYS, type Overview } from '../../../contract/overview';
import type { ZoneTrouble } from '../../../contract/zones';
import { isoOrNull } from '../../../db/rows';
import { zoneHealth } from '../../../db/tables/health';
import { policies } from '../../../db/tables/policies';
import { projects } from '../../../db/tables/projects';
import { publishingOf, zonePublishing } from '../../../db/tables/publishing';
import { serviceAccounts, tokens } from '../../../db/tables/service-accounts';
import { zones } from '../../../db/tables/zones';
import { type InOrganization, may } from '../../core/access/enter';
import { hasTrouble } from '../../dns/zones/troubles';
import { firstPolicyExpiry } from '../../tenancy/service-accounts/policy-expiry';
import { requestsNeedingAttention } from '../../workflows/change-requests/attention';

const SHOWN = 5;

const firstOf = <T>(rows: T[]): { items: T[]; hasMore: boolean } => ({
  items: rows.slice(0, SHOWN),
  hasMore: rows.length > SHOWN,
});

const COUNTS: Record<ZoneTrouble, SQL<number>> = {
  failed: sql`${zonePublishing.refusedCount}`,
  lagging: sql`cardinality(${zonePublishing.lagging})`,
  drifted: sql`${zonePublishing.driftCount}`,
  unhealthy: sql`${zoneHealth.errorCount}`,
};

export async function troubledZones(
  { db }: Call,
  access: InOrganization,
  trouble: ZoneTrouble,
): Promise<Overview['zones'][ZoneTrouble]> {
  return firstOf(
    await db
      .select({ zone: zones.name, project: projects.name, count: COUNTS[trouble] })
      .from(zones)
      .innerJoin(projects, eq(projects.id, zones.projectId))
      .innerJoin(zonePublishing, publishingOf(zones.id))
      .innerJoin(zoneHealth, eq(zoneHealth.zoneId, zones.id))
      .where(hasTrouble(access, trouble))
      .orderBy(zones.name)
      .limit(SHOWN + 1),
  );
}

export const waitingRequests = async (call: Call, access: InOrganization): Promise<Overview['requests']> =>
  firstOf(await requestsNeedingAttention(call, access, SHOWN + 1));

export async function expiringTokens({ db }: Call, access: InOrganization): Promise<Overview['tokens']> {
  if (!may(access, 'iam.read')) return firstOf([]);
  const [now, soon] = [new Date(), new Date(Date.now() + EXPIRES_SOON_DAYS * 86_400_000)];
  const expiresAt = sql`least(${tokens.expiresAt}, ${firstPolicyExpiry(gt(policies.expiresAt, now))})`.mapWith(
    tokens.expiresAt,
  );
  const expiresSoon = between(expiresAt, now.toISOString(), soon.toISOString());
  const rows = await db
    .select({
      id: tokens.id,
      name: tokens.name,
      expiresAt,
      isPolicyExpiry: sql<boolean>`${expiresAt} is distinct from ${tokens.expiresAt}`,
      serviceAccount: { id: serviceAccounts.id, name: serviceAccounts.name },
    })
    .from(tokens)
    .innerJoin(serviceAccounts, eq(serviceAccounts.id, tokens.serviceAccountId))
    .where(and(eq(serviceAccounts.organizationId, access.organization.id), expiresSoon))
    .orderBy(expiresAt)
    .limit(SHOWN + 1);
  return firstOf(rows.map((row) => ({ ...row, expiresAt: isoOrNull(row.expiresAt) ?? '' })));
}
