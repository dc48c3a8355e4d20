import { listOperatorLogRoute } from '../../../contract/routes/activity';
import {
  deleteOperatorAccountRoute,
  getAccountLeftoversRoute,
  getOperatorAccountRoute,
  listOperatorAccountsRoute,
  updateOperatorAccountRoute,
} from '../../../contract/routes/operator-accounts';
import {
  freeNameRoute,
  listAllOrganizationsRoute,
  listClaimedNamesRoute,
  nameOwnerRoute,
} from '../../../contract/routes/operator-tenants';
import { handle, routes } from '../../../middleware/routes';
import { listOperatorLog } from '../../core/activity/list';
import { deleteAccount, getAccountLeftovers, getOperatorAccount, listAccounts, updateAccount } from './accounts';
import { freeName, listAllOrganizations, listClaimedNames, nameOwner } from './tenants';

/** Accounts, organizations and claimed names, across the whole portal. */
export const operatorTenantRoutes = routes(
  handle(listOperatorAccountsRoute, ({ call, query }) => listAccounts(call, query)),
  handle(getOperatorAccountRoute, ({ call, params }) => getOperatorAccount(call, params.id)),
  handle(getAccountLeftoversRoute, ({ call, params }) => getAccountLeftovers(call, params.id)),
  handle(updateOperatorAccountRoute, ({ call, params, body }) => updateAccount(call, params.id, body)),
  handle(deleteOperatorAccountRoute, ({ call, params, query }) => deleteAccount(call, params.id, query)),
  handle(listAllOrganizationsRoute, ({ call, query }) => listAllOrganizations(call, query)),
  handle(nameOwnerRoute, ({ call, params, body }) => nameOwner(call, params.org, body)),
  handle(listClaimedNamesRoute, ({ call, query }) => listClaimedNames(call, query)),
  handle(freeNameRoute, ({ call, params }) => freeName(call, params.zone)),
  handle(listOperatorLogRoute, ({ call, query }) => listOperatorLog(call, query)),
);
