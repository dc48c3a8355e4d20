import { and, eq, type SQL, sql } from 'drizzle-orm';
import type { ZoneTrouble } from '../../../contract/zones';
import { zoneHealth } from '../../../db/tables/health';
import { jobs } from '../../../db/tables/jobs';
import { zonePublishing } from '../../../db/tables/publishing';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import type { InOrganization } from '../../core/access/enter';
import { wholeZonesWith, zonesWith } from '../../core/access/visibility';
import { IS_NEW_WORK } from '../outbox/queue';

/* Each condition can use an index, so finding the troubled zones does not read the others. */

const publishedWith = (condition: SQL): SQL =>
  sql`${zones.id} in (select zone_id from ${zonePublishing} where ${condition})`;

const CONDITIONS: Record<ZoneTrouble, SQL> = {
  failed: sql`${zones.name} in (
    select key from ${jobs} where ${IS_NEW_WORK} and error is not null
    union select name from ${zones} where ${NOT_DELETED} and ${publishedWith(sql`refused_count > 0`)})`,
  // Every change lags for a moment.
  lagging: publishedWith(sql`lagging_since < now() - interval '30 seconds'`),
  drifted: publishedWith(sql`drift_count > 0`),
  unhealthy: sql`${zones.id} in (select zone_id from ${zoneHealth} where error_count > 0)`,
};

/** Matches the zones with this trouble, among those in which the caller may know of it. */
export function hasTrouble({ organization, grants }: InOrganization, trouble: ZoneTrouble): SQL | undefined {
  const isAboutRecords = trouble === 'drifted' || trouble === 'unhealthy';
  const visible = isAboutRecords ? wholeZonesWith(grants, 'records.read') : zonesWith(grants, 'zones.read');
  return and(eq(zones.organizationId, organization.id), NOT_DELETED, visible, CONDITIONS[trouble]);
}
