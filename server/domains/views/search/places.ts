import { and, type Column, eq, type SQL, sql } from 'drizzle-orm';
import type { Call } from '../../../context';
import { toUnicode } from '../../../contract/dns/idn';
import type { Place } from '../../../contract/search';
import { containing } from '../../../db/paging';
import { organizations } from '../../../db/tables/organizations';
import { projects } from '../../../db/tables/projects';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import { belongsTo, grantsEverywhere } from '../../core/access/enter';
import { visibleProjects, zonesWith } from '../../core/access/visibility';
import { zoneMatching } from '../../dns/zones/service';

const MAX_PER_KIND = 8;

export async function findPlaces(call: Call, search = ''): Promise<Place[]> {
  const { db } = call;
  const grants = await grantsEverywhere(call);
  const organization = organizations.name;
  // An exact match sorts first, even if many longer names contain it.
  const closestFirst = (name: Column): SQL =>
    sql`starts_with(${name}, ${search.toLowerCase()}) desc, length(${name}), ${name}`;

  const foundZones = await db
    .select({ organization, project: projects.name, zone: zones.name })
    .from(zones)
    .innerJoin(projects, eq(projects.id, zones.projectId))
    .innerJoin(organizations, eq(organizations.id, zones.organizationId))
    .where(and(NOT_DELETED, zonesWith(grants, 'zones.read'), zoneMatching(search)))
    .orderBy(closestFirst(zones.name))
    .limit(MAX_PER_KIND);
  const foundProjects = await db
    .select({ organization, project: projects.name, displayName: projects.displayName })
    .from(projects)
    .innerJoin(organizations, eq(organizations.id, projects.organizationId))
    .where(
      and(
        visibleProjects(grants),
        containing(search, sql`${organization} || '/' || ${projects.name}`, projects.displayName),
      ),
    )
    .orderBy(closestFirst(projects.name), organization)
    .limit(MAX_PER_KIND);
  const foundOrganizations = await db
    .select({ organization, displayName: organizations.displayName })
    .from(organizations)
    .where(and(belongsTo(call), containing(search, organization, organizations.displayName)))
    .orderBy(closestFirst(organization))
    .limit(MAX_PER_KIND);

  return [
    ...foundZones.map((row) => ({ ...row, displayName: toUnicode(row.zone) })),
    ...foundProjects,
    ...foundOrganizations,
  ];
}
