import { count, countDistinct, max, min, sql } from 'drizzle-orm';
import type { Call } from '../../../context';
import type { Nameserver, WaitingZone } from '../../../contract/nameserver';
import type { ListQuery, Page } from '../../../contract/paging';
import type { Db } from '../../../db/database';
import { containing, mapPage, paginate } from '../../../db/paging';
import { isoOrNull, onlyRow } from '../../../db/rows';
import { publishJobs } from '../../../db/tables/publishing';
import { AppError } from '../../../modules/errors';
import { requireOperator } from '../../core/access/enter';
import { serverStatuses } from '../../serving/nameservers/status';
import type { Target } from '../../serving/powerdns/target';
import { transferProblems } from '../../serving/secondaries/problems';

const { zoneName, createdAt } = publishJobs;

export async function backlogOf(db: Db): Promise<Nameserver['backlog']> {
  const backlog = onlyRow(
    await db.select({ zones: countDistinct(zoneName), jobs: count(), oldest: min(createdAt) }).from(publishJobs),
  );
  return { ...backlog, oldest: isoOrNull(backlog.oldest) };
}

export async function getNameserver(call: Call, target: Target | undefined): Promise<Nameserver> {
  requireOperator(call);
  const backlog = await backlogOf(call.db);
  if (!target) return { state: 'unconnected', servers: [], problems: [], backlog };
  const servers = await serverStatuses(target);
  try {
    const version = await target.client.version();
    return { state: 'up', version, servers, problems: await transferProblems(target, version), backlog };
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    return { state: 'down', error: error.message, servers, problems: [], backlog };
  }
}

/** The reason for a refused record set quotes it, and an operator may not read a tenant's records. */
const shownError = sql<string | null>`case when ${publishJobs.kind} = 'retry'
  then 'Some record sets are not served. The zone’s members can see why.' else ${publishJobs.error} end`;

export async function listBacklog(call: Call, query: ListQuery): Promise<Page<WaitingZone>> {
  requireOperator(call);
  const rows = call.db
    .select({ id: zoneName, jobs: count(), since: min(createdAt), error: max(shownError) })
    .from(publishJobs)
    .groupBy(zoneName)
    .$dynamic();
  const page = await paginate(query, rows, containing(query.search, zoneName), {
    by: [zoneName],
    keyOf: ({ id }) => [id],
  });
  return mapPage(page, (row) => ({ ...row, since: isoOrNull(row.since) ?? '' }));
}
