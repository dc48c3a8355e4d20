import { listMatchesRoute, planReplacementRoute } from '../../../contract/routes/replacements';
import { handle, routes } from '../../../middleware/routes';
import { listMatches, planReplacement } from './service';

export const replacementRoutes = routes(
  handle(listMatchesRoute, ({ call, params, query }) => listMatches(call, params.org, query)),
  handle(planReplacementRoute, ({ call, params, body }) => planReplacement(call, params.org, body)),
);
