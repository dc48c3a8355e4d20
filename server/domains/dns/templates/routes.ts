import { omitBy } from 'es-toolkit';
import {
  applyTemplateRoute,
  createTemplateRoute,
  deleteTemplateRoute,
  getDefaultTemplateRoute,
  getTemplateRoute,
  listTemplatesRoute,
  listTemplateUsesRoute,
  listUsesInZoneRoute,
  planRolloutRoute,
  removeTemplateUseRoute,
  replaceTemplateRoute,
  setDefaultTemplateRoute,
  updateTemplateRoute,
  updateTemplateUseRoute,
} from '../../../contract/routes/templates';
import { handle, routes } from '../../../middleware/routes';
import { applyTemplate, changeUse } from './apply';
import { getDefaultTemplate, setDefaultTemplate } from './defaults';
import { planRollout } from './rollout';
import {
  createTemplate,
  deleteTemplate,
  getTemplate,
  listTemplates,
  listTemplateUses,
  updateTemplate,
} from './service';
import { listUsesInZone } from './uses';

export const templateRoutes = routes(
  handle(listTemplatesRoute, ({ call, params, query }) => listTemplates(call, params.org, query)),
  handle(createTemplateRoute, ({ call, params, body }) => createTemplate(call, params.org, body)),
  handle(getTemplateRoute, ({ call, params }) => getTemplate(call, params)),
  handle(replaceTemplateRoute, ({ call, params, query, body }) =>
    updateTemplate(call, params, () => body, query.revision),
  ),
  handle(updateTemplateRoute, ({ call, params, query, body }) => {
    const edit = (source: object): object => omitBy({ ...source, ...body }, (value) => value === null);
    return updateTemplate(call, params, edit, query.revision);
  }),
  handle(deleteTemplateRoute, ({ call, params }) => deleteTemplate(call, params)),
  handle(listTemplateUsesRoute, ({ call, params, query }) => listTemplateUses(call, params, query)),
  handle(planRolloutRoute, ({ call, params, body }) => planRollout(call, params, body)),
  handle(getDefaultTemplateRoute, ({ call, params }) => getDefaultTemplate(call, params)),
  handle(setDefaultTemplateRoute, ({ call, params, body }) => setDefaultTemplate(call, params, body)),
  handle(applyTemplateRoute, ({ call, params, query, body }) => applyTemplate(call, params, { ...body, ...query })),
  handle(listUsesInZoneRoute, ({ call, params, query }) => listUsesInZone(call, params.zone, query)),
  handle(updateTemplateUseRoute, ({ call, params, query, body }) =>
    changeUse(call, params, 'update', { ...body, ...query }),
  ),
  handle(removeTemplateUseRoute, ({ call, params, query, body }) =>
    changeUse(call, params, 'remove', { ...body, ...query }),
  ),
);
