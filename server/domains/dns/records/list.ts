import { and, eq, or, type SQL } from 'drizzle-orm';
import type { Call } from '../../../context';
import { sortKey } from '../../../contract/dns/names';
import { setId } from '../../../contract/dns/record-sets';
import type { Page } from '../../../contract/paging';
import type { RecordSet, RecordsQuery } from '../../../contract/records';
import { paginate } from '../../../db/paging';
import { recordSets } from '../../../db/tables/records';
import { enterZone, may, requirePermission } from '../../core/access/enter';
import { visibleRecords } from '../../core/access/visibility';
import { loadDerivations, servedValues } from './derived';
import { atOwnerInSearch, contentMatching } from './matching';
import { HIDDEN_REASON, refusalsAmong } from './refusals';
import { atTypedName, setColumns } from './sets';

const matching = (search: string, zone: string): SQL | undefined =>
  or(contentMatching(search), atOwnerInSearch(recordSets, search, zone));

export async function listRecords(call: Call, zoneName: string, query: RecordsQuery): Promise<Page<RecordSet>> {
  const access = await enterZone(call, zoneName);
  requirePermission(access, 'records.read', 'some');
  const { zone } = access;
  const matches = and(
    eq(recordSets.zoneId, zone.id),
    visibleRecords(access.grants, access.resource),
    query.type ? eq(recordSets.type, query.type) : undefined,
    query.name ? atTypedName(recordSets, query.name, zone.name) : undefined,
    query.search ? matching(query.search, zone.name) : undefined,
  );
  const rows = call.db.select(setColumns).from(recordSets).$dynamic();
  const page: Page<RecordSet> = await paginate(query, rows, matches, {
    by: [recordSets.sortKey, recordSets.type],
    keyOf: (set) => [sortKey(set.name), set.type],
  });
  const isLimited = may(access, 'records.write', 'some') && !may(access, 'records.write');
  const refusals = await refusalsAmong(call.db, access, page.items);
  const derivationOf = await loadDerivations(call.db, zone.id, page.items);
  // The sets are changed in place, because copying them would slow this frequent request.
  for (const set of page.items) {
    const derivation = derivationOf(set);
    if (derivation)
      set.alias = {
        addresses: servedValues(set, derivationOf),
        answeredAt: derivation.derivedAt.toISOString(),
        error: derivation.error,
      };
    if (isLimited) set.readOnly = !may(access, 'records.write', set);
    const refusal = refusals.get(setId(set));
    if (refusal !== undefined) set.refusal = may(access, 'records.read') ? refusal : HIDDEN_REASON;
  }
  return page;
}
