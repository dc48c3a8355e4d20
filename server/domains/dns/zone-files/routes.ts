import { createZoneFromFileRoute, exportZoneRoute, importFileRoute } from '../../../contract/routes/zone-files';
import { handle, routes } from '../../../middleware/routes';
import { idempotencyOf } from '../records/idempotency';
import { exportZone } from './export';
import { createZoneFromFile, importFile } from './import';

export const zoneFileRoutes = routes(
  handle(importFileRoute, ({ call, params, query, body, c }) => {
    const options = { ...query, idempotency: idempotencyOf(c, body) };
    return importFile(call, params.zone, body, options);
  }),
  handle(createZoneFromFileRoute, ({ call, params, query, body, c }) =>
    createZoneFromFile(call, params, body, { ...query, idempotency: idempotencyOf(c, body) }),
  ),
  handle(exportZoneRoute, async ({ call, params, query, c }) => {
    const { zone } = params;
    const { format } = query;
    return c.body(await exportZone(call, zone, format), 200, {
      'content-type': `text/${format === 'csv' ? 'csv' : 'dns'}; charset=utf-8`,
      'content-disposition': `attachment; filename="${zone.replace(/[^\w.-]/g, '_')}.${format}"`,
    });
  }),
);
