import { leftoversSchema } from '../members';
import { accountPatchSchema, deleteAccountQuerySchema, operatorAccountSchema } from '../operator';
import { listQuerySchema, pageOf } from '../paging';
import type { Route } from '../route';

const ALL = '/operator/accounts';
const ONE = `${ALL}/:id`;

export const listOperatorAccountsRoute = {
  method: 'get',
  path: ALL,
  summary: 'List all accounts',
  query: listQuerySchema,
  reply: pageOf(operatorAccountSchema),
} as const satisfies Route;

export const getOperatorAccountRoute = {
  method: 'get',
  path: ONE,
  summary: 'Read an account',
  reply: operatorAccountSchema,
} as const satisfies Route;

export const getAccountLeftoversRoute = {
  method: 'get',
  path: `${ONE}/leftovers`,
  summary: 'List the tokens and open invitations that a person made',
  reply: leftoversSchema,
} as const satisfies Route;

export const updateOperatorAccountRoute = {
  method: 'patch',
  path: ONE,
  summary: 'Disable or enable an account, or change whether it is an operator',
  body: accountPatchSchema,
  reply: operatorAccountSchema,
} as const satisfies Route;

export const deleteOperatorAccountRoute = {
  method: 'delete',
  path: ONE,
  summary: 'Delete an account',
  query: deleteAccountQuerySchema,
} as const satisfies Route;
