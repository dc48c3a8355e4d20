import { Hono } from 'hono';
import { type AppEnv, callOf, noContent } from '../../../context';
import { activityEntrySchema, activityQuerySchema } from '../../../contract/activity';
import { leftoversSchema } from '../../../contract/members';
import {
  accountPatchSchema,
  claimedNameSchema,
  deleteAccountQuerySchema,
  newOwnerSchema,
  operatorAccountSchema,
  operatorOrganizationSchema,
} from '../../../contract/operator';
import { listQuerySchema, pageOf } from '../../../contract/paging';
import { describe, validate } from '../../../middleware/openapi';
import { listOperatorLog } from '../../core/activity/list';
import { deleteAccount, getAccountLeftovers, getOperatorAccount, listAccounts, updateAccount } from './accounts';
import { freeName, listAllOrganizations, listClaimedNames, nameOwner } from './tenants';

/** Accounts, organizations and claimed names, across the whole portal. */
export const operatorTenantRoutes = new Hono<AppEnv>()
  .basePath('/operator')
  .get(
    '/accounts',
    describe('List all accounts', pageOf(operatorAccountSchema)),
    validate('query', listQuerySchema),
    async (c) => c.json(await listAccounts(callOf(c), c.req.valid('query'))),
  )
  .get('/accounts/:id', describe('Read an account', operatorAccountSchema), async (c) =>
    c.json(await getOperatorAccount(callOf(c), c.req.param('id'))),
  )
  .get(
    '/accounts/:id/leftovers',
    describe('List the tokens and open invitations that a person made', leftoversSchema),
    async (c) => c.json(await getAccountLeftovers(callOf(c), c.req.param('id'))),
  )
  .patch(
    '/accounts/:id',
    describe('Disable or enable an account, or change whether it is an operator', operatorAccountSchema),
    validate('json', accountPatchSchema),
    async (c) => c.json(await updateAccount(callOf(c), c.req.param('id'), c.req.valid('json'))),
  )
  .delete('/accounts/:id', describe('Delete an account'), validate('query', deleteAccountQuerySchema), (c) =>
    noContent(c, deleteAccount(callOf(c), c.req.param('id'), c.req.valid('query'))),
  )
  .get(
    '/organizations',
    describe('List all organizations', pageOf(operatorOrganizationSchema)),
    validate('query', listQuerySchema),
    async (c) => c.json(await listAllOrganizations(callOf(c), c.req.valid('query'))),
  )
  .post(
    '/organizations/:org/owners',
    describe('Name an owner for an organization that has none who can sign in', operatorOrganizationSchema),
    validate('json', newOwnerSchema),
    async (c) => c.json(await nameOwner(callOf(c), c.req.param('org'), c.req.valid('json'))),
  )
  .get(
    '/zones',
    describe('List the names of all zones, and the names kept after a deletion', pageOf(claimedNameSchema)),
    validate('query', listQuerySchema),
    async (c) => c.json(await listClaimedNames(callOf(c), c.req.valid('query'))),
  )
  .delete('/zones/:zone', describe('Delete a zone, and free its name at once'), (c) =>
    noContent(c, freeName(callOf(c), c.req.param('zone'))),
  )
  .get(
    '/log',
    describe('List what operators did, newest first', pageOf(activityEntrySchema)),
    validate('query', activityQuerySchema),
    async (c) => c.json(await listOperatorLog(callOf(c), c.req.valid('query'))),
  );
