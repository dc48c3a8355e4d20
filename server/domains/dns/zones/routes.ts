import { createZoneRoute } from '../../../contract/routes/new-zone';
import { moveZoneRoute } from '../../../contract/routes/zone-move';
import {
  deleteZoneRoute,
  getZoneRoute,
  listDeletedZonesRoute,
  listOrganizationZonesRoute,
  listZonesRoute,
  restoreDeletedZoneRoute,
  updateZoneRoute,
} from '../../../contract/routes/zones';
import { handle, routes } from '../../../middleware/routes';
import { createZone } from './creation';
import { moveZone } from './move';
import { listDeletedZones, restoreDeletedZone } from './recovery';
import { deleteZone } from './removal';
import { getZone, listZones, updateZone } from './service';

export const zoneRoutes = routes(
  handle(listZonesRoute, ({ call, params, query }) => listZones(call, params, query)),
  handle(listOrganizationZonesRoute, ({ call, params, query }) => listZones(call, params, query)),
  handle(createZoneRoute, ({ call, params, query, body }) => createZone(call, params, body, query)),
  handle(listDeletedZonesRoute, ({ call, params, query }) => listDeletedZones(call, params, query)),
  handle(restoreDeletedZoneRoute, ({ call, params, query }) => restoreDeletedZone(call, params, query)),
  handle(getZoneRoute, ({ call, params }) => getZone(call, params.zone)),
  handle(updateZoneRoute, ({ call, params, body }) => updateZone(call, params.zone, body)),
  handle(moveZoneRoute, ({ call, params, query, body }) => moveZone(call, params.zone, body, query)),
  handle(deleteZoneRoute, ({ call, params, query }) => deleteZone(call, params.zone, query)),
);
