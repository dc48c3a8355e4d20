import { and, eq, or, type SQL, sql } from 'drizzle-orm';
import type { Call } from '../../../context';
import { APEX, sortKey } from '../../../contract/dns/names';
import { reverseNameOf } from '../../../contract/dns/reverse-zones';
import type { Page } from '../../../contract/paging';
import type { FoundRecord, FoundRecordsQuery } from '../../../contract/search';
import { asStoredName, paginate } from '../../../db/paging';
import { organizations } from '../../../db/tables/organizations';
import { projects } from '../../../db/tables/projects';
import { recordSets } from '../../../db/tables/records';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import { grantsEverywhere } from '../../core/access/enter';
import { readableRecords } from '../../core/access/visibility';
import { addressInSearch, contentMatching } from '../../dns/records/matching';
import { atTypedName, setColumns } from '../../dns/records/sets';

/** Any suffix of a fully qualified name may be the zone name, so try each one. */
function atFullName(typed: string): SQL | undefined {
  const labels = asStoredName(typed).split('.');
  return or(
    ...labels.map((_, cut) => {
      const zone = labels.slice(cut).join('.');
      return and(eq(zones.name, zone), atTypedName(recordSets, labels.slice(0, cut).join('.') || APEX, zone));
    }),
  );
}

/** The records at an address's reverse name, also in the zone of a part of a /24. */
function atReverseName(address: string): SQL | undefined {
  const name = reverseNameOf(address);
  const [host = '', ...network] = name.split('.');
  const isPartOfNetwork = sql`${zones.name} ~ ${`^\\d+[/-]\\d+\\.${network.join('\\.')}$`}`;
  return or(atFullName(name), and(eq(recordSets.sortKey, sortKey(host)), isPartOfNetwork));
}

export async function findRecords(call: Call, query: FoundRecordsQuery): Promise<Page<FoundRecord>> {
  const { search } = query;
  const address = addressInSearch(search);
  const matches = and(
    NOT_DELETED,
    readableRecords(await grantsEverywhere(call)),
    or(contentMatching(search), address ? atReverseName(address) : atFullName(search)),
  );
  const rows = call.db
    .select({ ...setColumns, organization: organizations.name, project: projects.name, zone: zones.name })
    .from(recordSets)
    .innerJoin(zones, eq(zones.id, recordSets.zoneId))
    .innerJoin(projects, eq(projects.id, zones.projectId))
    .innerJoin(organizations, eq(organizations.id, zones.organizationId))
    .$dynamic();
  return paginate(query, rows, matches, {
    by: [zones.name, recordSets.sortKey, recordSets.type],
    keyOf: ({ zone, name, type }) => [zone, sortKey(name), type],
  });
}
