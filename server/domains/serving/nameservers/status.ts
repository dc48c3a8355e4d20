import { and, arrayContains, lt, sql } from 'drizzle-orm';
import type { ServerStatus } from '../../../contract/nameserver';
import type { Db } from '../../../db/database';
import { isoOrNull } from '../../../db/rows';
import { publishingOf, zonePublishing } from '../../../db/tables/publishing';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import type { Target } from '../powerdns/target';
import { askSerial } from './serials';

/** A secondary normally needs a second or two for a change. Only a longer delay counts as lag. */
export const GRACE_MS = 5000;
const EXAMPLES = 5;

async function lagOf(
  db: Db,
  address: string,
): Promise<Pick<ServerStatus, 'laggingZones' | 'examples' | 'laggingSince'>> {
  const rows = await db
    .select({
      name: zones.name,
      since: zonePublishing.laggingSince,
      total: sql<number>`count(*) over ()`.mapWith(Number),
    })
    .from(zones)
    .innerJoin(zonePublishing, publishingOf(zones.id))
    .where(
      and(
        NOT_DELETED,
        lt(zonePublishing.laggingSince, new Date(Date.now() - GRACE_MS)),
        arrayContains(zonePublishing.lagging, [address]),
      ),
    )
    .orderBy(zonePublishing.laggingSince, zones.name)
    .limit(EXAMPLES);
  return {
    laggingZones: rows[0]?.total ?? 0,
    examples: rows.map(({ name }) => name),
    laggingSince: isoOrNull(rows[0]?.since ?? null),
  };
}

/** Each nameserver's state across all zones. The servers are asked for the catalog now. */
export async function serverStatuses({ db, servers, settings }: Target): Promise<ServerStatus[]> {
  const answers = await Promise.all(servers.all.map((server) => askSerial(server, settings.CATALOG_ZONE)));
  const catalogSerial = answers[0]?.serial ?? null;
  const statuses: ServerStatus[] = [];
  for (const { server, isReachable, serial } of answers) {
    const lag = await lagOf(db, server.address);
    // The catalog's serial is the time of its last change.
    const isRecent = serial !== null && Date.now() - (catalogSerial ?? 0) * 1000 < GRACE_MS;
    // Knot refuses queries for a catalog. Then only a zone that it lacks shows that the catalog has not arrived.
    const [example] = lag.examples;
    const isKnown =
      server.role === 'secondary' &&
      isReachable &&
      catalogSerial !== null &&
      (serial !== null || (example !== undefined && (await askSerial(server, example)).serial === null));
    const hasCatalog = isKnown ? serial === catalogSerial || isRecent : undefined;
    const state = !isReachable ? 'unreachable' : lag.laggingZones > 0 || hasCatalog === false ? 'behind' : 'current';
    statuses.push({ address: server.address, role: server.role, state, hasCatalog, ...lag });
  }
  return statuses;
}
