import { createMissingPtrsRoute } from '../../../contract/routes/reverse';
import { handle, routes } from '../../../middleware/routes';
import { createMissingPtrs } from './missing-ptrs';

export const reverseRoutes = routes(
  handle(createMissingPtrsRoute, ({ call, params, query, body }) =>
    createMissingPtrs(call, params.zone, { ...body, ...query }),
  ),
);
