import { and, eq, inArray, ne, type SQL, sql } from 'drizzle-orm';
import { pick } from 'es-toolkit';
import type { Call } from '../../../context';
import type { ListQuery, Page } from '../../../contract/paging';
import type { TemplateUse } from '../../../contract/templates';
import type { Db } from '../../../db/database';
import { containingName, paginate } from '../../../db/paging';
import { projects } from '../../../db/tables/projects';
import { templateUses } from '../../../db/tables/templates';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import { enterZone, type InOrganization } from '../../core/access/enter';
import { wholeZonesWith } from '../../core/access/visibility';
import { currentGroups } from './groups';
import { withMissingSets } from './missing';
import { digestOf, loadTemplates, type StoredTemplate } from './store';

export const DIGEST_OF_USE: SQL<string> = sql`${templateUses.state}->>'digest'`;

/** A use holds its variables, so it is shown only to someone who may read all of its zone's records. */
export const inReadableZone = ({ organization, grants }: InOrganization): SQL | undefined =>
  and(eq(zones.organizationId, organization.id), NOT_DELETED, wholeZonesWith(grants, 'records.read'));

export const isUseOf = ({ id, source }: StoredTemplate, { behind }: { behind: boolean }): SQL | undefined =>
  and(eq(templateUses.templateId, id), behind ? ne(DIGEST_OF_USE, digestOf(source)) : undefined);

export async function pageOfUses(
  db: Db,
  known: StoredTemplate[],
  which: SQL | undefined,
  query: ListQuery,
): Promise<Page<TemplateUse>> {
  const rows = db
    .select({ use: templateUses, zone: zones.name, project: projects.name })
    .from(templateUses)
    .innerJoin(zones, eq(zones.id, templateUses.zoneId))
    .innerJoin(projects, eq(projects.id, zones.projectId))
    .$dynamic();
  const matches = and(which, containingName(query.search, zones.name, sql`${templateUses.state}->>'host'`));
  const page = await paginate(query, rows, matches, {
    by: [zones.name, templateUses.id],
    keyOf: ({ zone, use }) => [zone, use.id],
  });
  const placed = page.items.flatMap(({ use, ...place }) =>
    known.filter(({ id }) => id === use.templateId).map((template) => ({ ...use, ...place, template })),
  );
  const items = (await withMissingSets(db, placed)).map(({ template: { source }, state, createdAt, ...use }) => ({
    ...pick(use, ['zone', 'project', 'missing']),
    ...pick(state, ['id', 'templateId', 'host', 'variables']),
    groups: currentGroups(source, use.zone, state),
    templateName: source.serviceName,
    isBehind: state.digest !== digestOf(source),
    appliedAt: createdAt.toISOString(),
  }));
  return { ...page, items };
}

export async function listUsesInZone(call: Call, name: string, query: ListQuery): Promise<Page<TemplateUse>> {
  const { zone } = await enterZone(call, name, 'records.read');
  const known = await loadTemplates(call.db, zone.organizationId);
  // Undoing a change can bring back the use of a template that has been deleted since.
  const isKnown = inArray(
    templateUses.templateId,
    known.map(({ id }) => id),
  );
  return pageOfUses(call.db, known, and(eq(zones.id, zone.id), isKnown), query);
}
