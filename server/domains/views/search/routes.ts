import { findPlacesRoute, findRecordsRoute } from '../../../contract/routes/search';
import { handle, routes } from '../../../middleware/routes';
import { findPlaces } from './places';
import { findRecords } from './records';

export const searchRoutes = routes(
  handle(findPlacesRoute, async ({ call, query }) => ({ items: await findPlaces(call, query.search) })),
  handle(findRecordsRoute, ({ call, query }) => findRecords(call, query)),
);
