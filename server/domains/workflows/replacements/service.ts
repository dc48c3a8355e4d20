import { and, eq, sql } from 'drizzle-orm';
import type { Call } from '../../../context';
import type { Edit } from '../../../contract/changes';
import { readTypedSet } from '../../../contract/dns/edits';
import { formatCount } from '../../../contract/dns/limits';
import { sortKey } from '../../../contract/dns/names';
import { readableValue } from '../../../contract/dns/readable';
import { setId } from '../../../contract/dns/record-sets';
import type { Page } from '../../../contract/paging';
import { REQUEST_LIMITS } from '../../../contract/proposals';
import type { Match, MatchesQuery, Replacement, ReplacementPlan } from '../../../contract/replacements';
import { containingName, paginate } from '../../../db/paging';
import { projects } from '../../../db/tables/projects';
import { recordSets } from '../../../db/tables/records';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import { ValidationError } from '../../../modules/errors';
import { enterOrganization, type InOrganization, may } from '../../core/access/enter';
import { readableRecords } from '../../core/access/visibility';
import { containsText, setColumns } from '../../dns/records/sets';
import { type Matcher, matcherFor } from './matchers';

const FULL_NAME = sql`case when ${recordSets.name} = '@' then ${zones.name} else ${recordSets.name} || '.' || ${zones.name} end`;

async function pageOfMatches(
  { db }: Call,
  { organization, grants }: InOrganization,
  query: MatchesQuery,
): Promise<Page<Match>> {
  const { name, value, type, search } = query;
  const matcher = value ? matcherFor(value) : undefined;
  const which = and(
    eq(zones.organizationId, organization.id),
    NOT_DELETED,
    readableRecords(grants),
    matcher?.candidates,
    type && eq(recordSets.type, type),
    search ? containsText(search) : undefined,
    containingName(name, FULL_NAME),
  );
  const rows = db
    .select({ ...setColumns, zone: zones.name, zoneId: zones.id, project: projects.name, projectId: projects.id })
    .from(recordSets)
    .innerJoin(zones, eq(zones.id, recordSets.zoneId))
    .innerJoin(projects, eq(projects.id, zones.projectId))
    .$dynamic();
  const page = await paginate(query, rows, which, {
    by: [zones.name, recordSets.sortKey, recordSets.type],
    keyOf: (row) => [row.zone, sortKey(row.name), row.type],
  });
  const items = page.items.map(({ zoneId, projectId, ...set }) => ({
    ...set,
    // A long text is stored in pieces, and a match may cross from one to the next.
    matches: set.values.filter(
      (each) => !matcher || matcher.matches(each) || matcher.matches(readableValue(set.type, each)),
    ),
    mayWrite: may({ grants, resource: { organizationId: organization.id, projectId, zoneId } }, 'records.write', set),
  }));
  return { ...page, items: items.filter(({ matches }) => matches.length > 0) };
}

export async function listMatches(call: Call, org: string, query: MatchesQuery): Promise<Page<Match>> {
  const access = await enterOrganization(call, org);
  let page = await pageOfMatches(call, access, query);
  while (page.items.length === 0 && page.nextCursor)
    page = await pageOfMatches(call, access, { ...query, cursor: page.nextCursor });
  return page;
}

/** The edit for one match, or the reason why there is none. */
function editFor(match: Match, matcher?: Matcher, replace?: (value: string) => string): Edit | string {
  const { name, type, ttl, version, matches } = match;
  if (!match.mayWrite) return 'You may not change this record set.';
  if (!replace && matches.some((each) => matcher?.isOnlyPartOf(type, each)))
    return 'The match is only a part of this record. Edit it by hand.';
  const values = match.values.flatMap((each) => {
    if (!matches.includes(each)) return [each];
    if (!replace) return [];
    const isInOnePiece =
      replace(each) !== each && readableValue(type, replace(each)) === replace(readableValue(type, each));
    return [isInOnePiece ? replace(each) : replace(readableValue(type, each))];
  });
  const { set, problems } = readTypedSet({ name, type, values }, match.zone);
  return problems[0]?.message ?? { ...set, ttl, baseVersion: version };
}

/** Turns a search into the edits of a change request. It writes nothing. */
export async function planReplacement(call: Call, org: string, input: Replacement): Promise<ReplacementPlan> {
  const access = await enterOrganization(call, org);
  const { value, replaceWith, except = [] } = input;
  const matcher = value ? matcherFor(value) : undefined;
  const replace = replaceWith === null ? undefined : matcher?.replacer(replaceWith);
  const left = new Set(except.map(({ zone, name, type }) => `${zone} ${name} ${type}`));
  const editsIn = new Map<string, Edit[]>();
  const skipped: ReplacementPlan['skipped'] = [];
  let count = 0;

  for (let cursor: string | null = ''; cursor !== null;) {
    const page = await pageOfMatches(call, access, { ...input, cursor, limit: 2000 });
    for (const match of page.items.filter((each) => !left.has(`${each.zone} ${setId(each)}`))) {
      const { zone, name, type } = match;
      const edit = editFor(match, matcher, replace);
      if (typeof edit === 'string') skipped.push({ zone, name, type, reason: edit });
      else if (!editsIn.get(zone)?.push(edit)) editsIn.set(zone, [edit]);
      count++;
    }
    if (count > REQUEST_LIMITS.edits || editsIn.size > REQUEST_LIMITS.zones)
      throw new ValidationError(
        [],
        `Too many records match. A change request can have at most ${formatCount(REQUEST_LIMITS.edits)} edits in ${formatCount(REQUEST_LIMITS.zones)} zones. Narrow the search by name or type.`,
      );
    cursor = page.nextCursor;
  }
  return { zones: [...editsIn].map(([name, edits]) => ({ name, edits, merge: true })), skipped };
}
