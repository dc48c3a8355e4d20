import { and, eq, or, type SQL, sql } from 'drizzle-orm';
import { isIP } from 'node:net';
import { domainToASCII } from 'node:url';
import type { Call } from '../../../context';
import { readIpv6 } from '../../../contract/dns/addresses';
import { APEX, sortKey } from '../../../contract/dns/names';
import type { Page } from '../../../contract/paging';
import type { FoundRecord, FoundRecordsQuery } from '../../../contract/search';
import { paginate } from '../../../db/paging';
import { organizations } from '../../../db/tables/organizations';
import { projects } from '../../../db/tables/projects';
import { recordSets } from '../../../db/tables/records';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import { grantsEverywhere } from '../../core/access/enter';
import { readableRecords } from '../../core/access/visibility';
import { atTypedName, containsText, setColumns } from '../../dns/records/sets';

/** Matches whole IP addresses only: a search for 192.0.2.7 must not find 192.0.2.70. */
function containsIpAddress(typed: string): SQL | undefined {
  const isIpv6 = isIP(typed) === 6;
  const address = isIpv6 ? readIpv6(typed) : typed;
  const [before, after] = isIpv6 ? ['(?:^|[^0-9a-f:]|ip6:)', '(?![0-9a-f:])'] : ['(?<![0-9.])', '(?![0-9])'];
  return and(containsText(address), sql`${recordSets.searchText} ~ ${before + address.replaceAll('.', '\\.') + after}`);
}

/** Any suffix of a fully qualified name may be the zone name, so try each one. */
function atFullName(typed: string): SQL | undefined {
  const labels = (domainToASCII(typed) || typed.toLowerCase()).replace(/\.$/, '').split('.');
  return or(
    ...labels.map((_, cut) => {
      const zone = labels.slice(cut).join('.');
      return and(eq(zones.name, zone), atTypedName(recordSets, labels.slice(0, cut).join('.') || APEX, zone));
    }),
  );
}

export async function findRecords(call: Call, query: FoundRecordsQuery): Promise<Page<FoundRecord>> {
  const { search } = query;
  const isAddress = isIP(search) > 0 && !search.includes('%');
  const matches = and(
    NOT_DELETED,
    readableRecords(await grantsEverywhere(call)),
    isAddress ? containsIpAddress(search) : or(containsText(search), atFullName(search)),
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
