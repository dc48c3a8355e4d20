import { eq, getTableColumns, inArray, max, min, sql } from 'drizzle-orm';
import { omit, pick } from 'es-toolkit';
import type { Call, Services } from '../../../context';
import type { Publication, Zone } from '../../../contract/zones';
import type { Db } from '../../../db/database';
import { prepared } from '../../../db/prepared';
import { zoneHealth } from '../../../db/tables/health';
import { hosting } from '../../../db/tables/hosting';
import { jobs } from '../../../db/tables/jobs';
import { publishingOf, refusedSets, zonePublishing } from '../../../db/tables/publishing';
import { type ZoneRow, zones } from '../../../db/tables/zones';
import { servedColumns, type ServedZone } from '../../../db/zone-queries';
import { reachableAt } from '../../../modules/endpoints';
import { IS_NEW_WORK, publishDetail } from '../outbox/queue';
import { describeRefusal } from '../records/refusals';

const HOW_TO_CONNECT =
  'Install PowerDNS (apt install pdns-server pdns-backend-lmdb) or set PDNS_API_URL and PDNS_API_KEY, then restart the portal.';

const SLOW_MS = 5000;

export const NEWER_COPY =
  'A secondary has a newer copy of this zone, which publishing would overwrite. The portal’s operator can take it back or discard it.';

/** The reason for the first refused record set of each of these zones. */
async function refusalsOf(db: Db, rows: Pick<ServedZone, 'id' | 'refusedCount'>[]): Promise<Map<string, string>> {
  const ids = rows.filter(({ refusedCount }) => refusedCount > 0).map(({ id }) => id);
  if (ids.length === 0) return new Map();
  const { zoneId, name, type } = refusedSets;
  const first = await db
    .selectDistinctOn([zoneId])
    .from(refusedSets)
    .where(inArray(zoneId, ids))
    .orderBy(zoneId, name, type);
  return new Map(first.map((set) => [set.zoneId, describeRefusal(set)]));
}

const statusRows = prepared((db) => {
  const waiting = db
    .select({
      error: max(jobs.error).as('error'),
      done: sql<number | null>`max(${publishDetail('done')}::integer)`.as('done'),
      total: sql<number | null>`max(${publishDetail('total')}::integer)`.as('total'),
      since: min(jobs.createdAt).as('since'),
      waitsFor: sql<string | null>`max(${publishDetail('waitsFor')})`.as('waits_for'),
    })
    .from(jobs)
    .where(sql`${IS_NEW_WORK} and ${jobs.key} = ${zones}.name`)
    .as('waiting');
  // The subquery hides the number of IDs. If PostgreSQL knows it, it plans every call afresh and scans whole tables.
  const ids = sql`array(select unnest(${sql.placeholder('ids')}::uuid[]))`;
  return db
    .select({
      ...pick(servedColumns, [
        'id',
        'isAdopted',
        'isInCatalog',
        'unmanaged',
        'lagging',
        'newerCopyAt',
        'refusedCount',
        'driftCount',
        'comparedAt',
      ]),
      ...omit(getTableColumns(zoneHealth), ['zoneId']),
      error: waiting.error,
      done: waiting.done,
      total: waiting.total,
      since: waiting.since,
      waitsFor: waiting.waitsFor,
    })
    .from(zones)
    .innerJoin(hosting, eq(hosting.zoneId, zones.id))
    .innerJoin(zonePublishing, publishingOf(zones.id))
    .innerJoin(zoneHealth, eq(zoneHealth.zoneId, zones.id))
    .crossJoinLateral(waiting)
    .where(sql`${zones.id} = any(${ids})`)
    .prepare('zone_status');
});

type StatusRow = Awaited<ReturnType<ReturnType<typeof statusRows>['execute']>>[number];

/** A zone's publication state is derived from its queued jobs and its refused record sets, so they cannot disagree. */
function publicationOf({ nameserver, settings }: Services, row: StatusRow, refusal: string | undefined): Publication {
  if (!nameserver.isConnected) return { state: 'unconnected', error: HOW_TO_CONNECT };
  const refused = row.refusedCount || undefined;
  if (row.newerCopyAt) return { state: 'failed', error: NEWER_COPY, refused };
  if (row.error) return { state: 'failed', error: row.error, refused };
  if (row.since) {
    const isSlow = !row.total && Date.now() - row.since.getTime() > SLOW_MS;
    const cause = row.waitsFor ? `A change waits until ${row.waitsFor} is served.` : 'PowerDNS is slow to answer.';
    const progress = row.total ? { done: row.done ?? 0, total: row.total } : undefined;
    return { state: 'pending', error: isSlow ? cause : undefined, progress, refused };
  }
  if (refused) return { state: 'failed', error: refusal, refused };
  const isOnLoopback = !settings.PDNS_API_URL && settings.DNS_ADDRESS.map(reachableAt).includes('127.0.0.1');
  return {
    state: 'live',
    localPort: isOnLoopback ? settings.DNS_PORT : undefined,
    servers: nameserver.countServers(row),
  };
}

type Status = Pick<Zone, 'publication' | 'health'> & Pick<ServedZone, 'comparedAt' | 'driftCount' | 'unmanaged'>;

/** Loads what publishing, hosting and health have to say about these zones. */
export async function loadStatuses({ db, services }: Call, rows: ZoneRow[]): Promise<(zone: ZoneRow) => Status> {
  const statuses = await statusRows(db).execute({ ids: rows.map(({ id }) => id) });
  const byId = new Map(statuses.map((row) => [row.id, row]));
  const refusals = await refusalsOf(db, statuses);
  return ({ id }) => {
    const row = byId.get(id);
    // Its project has been deleted since the zone was read.
    if (!row)
      return { publication: { state: 'pending' }, health: null, comparedAt: null, driftCount: 0, unmanaged: [] };
    const health = row.examinedChange > 0 ? { errors: row.errorCount, warnings: row.warningCount } : null;
    return { ...row, health, publication: publicationOf(services, row, refusals.get(id)) };
  };
}
