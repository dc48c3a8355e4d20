import { pageOf } from '../paging';
import { matchesQuerySchema, matchSchema, replacementPlanSchema, replacementSchema } from '../replacements';
import type { Route } from '../route';

export const listMatchesRoute = {
  method: 'get',
  path: '/organizations/:org/records',
  summary: 'Find record sets in all zones by name, value or address block',
  query: matchesQuerySchema,
  reply: pageOf(matchSchema),
} as const satisfies Route;

export const planReplacementRoute = {
  method: 'post',
  path: '/organizations/:org/replacements',
  summary: 'Turn a search into the edits of a change request. This writes nothing',
  body: replacementSchema,
  reply: replacementPlanSchema,
} as const satisfies Route;
