import { and, eq, or, type SQL, sql } from 'drizzle-orm';
import type { Call } from '../../../context';
import { isWithin } from '../../../contract/dns/names';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import { ValidationError } from '../../../modules/errors';
import type { Access } from '../../core/access/enter';
import { zonesWith } from '../../core/access/visibility';

/** The part after the last wildcard, which every matching name ends with. */
const endOf = (pattern: string): string => pattern.replace(/^.*\*\.?/, '');

const endsWithZone = (pattern: string): SQL =>
  sql`right(${`.${endOf(pattern)}`}::text, length(${zones.name}) + 1) = '.' || ${zones.name}`;

/**
 * Refuses a pattern that ends with a zone's name, because records are matched by their names within the zone. Above a
 * zone, that is any zone of the organization that the caller can see.
 */
export async function assertRelative({ db }: Call, { resource, grants }: Access, patterns: string[]): Promise<void> {
  if (patterns.length === 0) return;
  const { organizationId, projectId, zoneId } = resource;
  const isNear = zoneId
    ? eq(zones.id, zoneId)
    : or(projectId ? eq(zones.projectId, projectId) : undefined, zonesWith(grants, 'zones.read'));
  const [zone] = await db
    .select({ name: zones.name })
    .from(zones)
    .where(and(eq(zones.organizationId, organizationId), NOT_DELETED, isNear, or(...patterns.map(endsWithZone))))
    .limit(1);
  if (!zone) return;
  const pattern = patterns.find((each) => isWithin(endOf(each), zone.name));
  const message = `Names are relative to the zone, so leave ${zone.name} out of ${pattern}.`;
  throw new ValidationError([{ field: 'condition.names', message }]);
}
