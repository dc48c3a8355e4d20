import { and, count, countDistinct, max, min } from 'drizzle-orm';
import { noop } from 'es-toolkit';
import type { Call } from '../../../context';
import type { Nameserver, WaitingZone } from '../../../contract/nameserver';
import type { ListQuery, Page } from '../../../contract/paging';
import type { Db } from '../../../db/database';
import { containingName, mapPage, paginate } from '../../../db/paging';
import { isoOrNull, onlyRow } from '../../../db/rows';
import { jobs } from '../../../db/tables/jobs';
import { instance } from '../../../db/tables/publishing';
import { AppError } from '../../../modules/errors';
import { requireOperator } from '../../core/access/enter';
import { IS_PUBLISHING } from '../../dns/outbox/queue';
import { serverStatuses } from '../nameservers/status';
import type { Target } from '../powerdns/target';
import { listCopies } from '../secondaries/copies';
import { listOutsideCatalog } from '../secondaries/joining';
import { transferProblems } from '../secondaries/problems';

export async function backlogOf(db: Db): Promise<Nameserver['backlog']> {
  const backlog = onlyRow(
    await db
      .select({ zones: countDistinct(jobs.key), jobs: count(), oldest: min(jobs.createdAt) })
      .from(jobs)
      .where(IS_PUBLISHING),
  );
  return { ...backlog, oldest: isoOrNull(backlog.oldest) };
}

const isCatalogHeld = async ({ db, client, settings }: Target): Promise<boolean> =>
  settings.SECONDARIES.length > 0 &&
  onlyRow(await db.select().from(instance)).isRestored &&
  !(await client.findZone(settings.CATALOG_ZONE));

export async function getNameserver(call: Call, target: Target | undefined): Promise<Nameserver> {
  requireOperator(call);
  const backlog = await backlogOf(call.db);
  const usual = {
    servers: [],
    problems: [],
    copies: await listCopies(call.db),
    isCatalogHeld: false,
    outsideCatalog: [],
    backlog,
  };
  if (!target) return { ...usual, state: 'unconnected' };
  // Both may have to wait for their time-outs.
  const asking = target.client.version();
  const [servers] = await Promise.all([serverStatuses(target), asking.catch(noop)]);
  try {
    const version = await asking;
    return {
      ...usual,
      state: 'up',
      version,
      servers,
      problems: await transferProblems(target, version),
      isCatalogHeld: await isCatalogHeld(target),
      outsideCatalog: await listOutsideCatalog(target),
    };
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    return { ...usual, state: 'down', error: error.message, servers };
  }
}

export async function listBacklog(call: Call, query: ListQuery): Promise<Page<WaitingZone>> {
  requireOperator(call);
  const rows = call.db
    .select({ id: jobs.key, jobs: count(), since: min(jobs.createdAt), error: max(jobs.error) })
    .from(jobs)
    .groupBy(jobs.key)
    .$dynamic();
  const page = await paginate(query, rows, and(IS_PUBLISHING, containingName(query.search, jobs.key)), {
    by: [jobs.key],
    keyOf: ({ id }) => [id],
  });
  return mapPage(page, (row) => ({ ...row, since: isoOrNull(row.since) ?? '' }));
}
