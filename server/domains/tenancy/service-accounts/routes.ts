import {
  createCertificateTokenRoute,
  createDynamicDnsTokenRoute,
  createServiceAccountRoute,
  createTokenRoute,
  deleteServiceAccountRoute,
  getServiceAccountRoute,
  listServiceAccountsRoute,
  listTokensRoute,
  revokeTokenRoute,
  updateServiceAccountRoute,
} from '../../../contract/routes/service-accounts';
import { handle, routes } from '../../../middleware/routes';
import {
  createServiceAccount,
  deleteServiceAccount,
  getServiceAccount,
  listServiceAccounts,
  updateServiceAccount,
} from './service';
import { createToken, listTokens, revokeToken } from './tokens';
import { createCertificateToken, createDynamicDnsToken } from './zone-tokens';

export const serviceAccountRoutes = routes(
  handle(listServiceAccountsRoute, ({ call, params, query }) => listServiceAccounts(call, params.org, query)),
  handle(createServiceAccountRoute, ({ call, params, body }) => createServiceAccount(call, params.org, body)),
  handle(getServiceAccountRoute, ({ call, params }) => getServiceAccount(call, params.org, params.id)),
  handle(updateServiceAccountRoute, ({ call, params, body }) =>
    updateServiceAccount(call, params.org, params.id, body),
  ),
  handle(deleteServiceAccountRoute, ({ call, params }) => deleteServiceAccount(call, params.org, params.id)),
  handle(listTokensRoute, ({ call, params, query }) => listTokens(call, params, query)),
  handle(createTokenRoute, ({ call, params, body }) => createToken(call, params, body)),
  handle(revokeTokenRoute, ({ call, params }) => revokeToken(call, params)),
  handle(createCertificateTokenRoute, ({ call, params, body }) => createCertificateToken(call, params.zone, body)),
  handle(createDynamicDnsTokenRoute, ({ call, params, body }) => createDynamicDnsToken(call, params.zone, body)),
);
