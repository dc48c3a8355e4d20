import {
  createPolicyRoute,
  deletePolicyRoute,
  explainAccessRoute,
  getPolicyRoute,
  listPoliciesRoute,
  listSubjectsRoute,
  updatePolicyRoute,
} from '../../../contract/routes/policies';
import { handle, routes } from '../../../middleware/routes';
import { explain } from './explain';
import { listPolicies } from './list';
import { createPolicy, deletePolicy, getPolicy, updatePolicy } from './service';
import { listSubjects } from './subjects';

export const policyRoutes = routes(
  handle(listPoliciesRoute, ({ call, params, query }) => listPolicies(call, params.org, query)),
  handle(createPolicyRoute, ({ call, params, body }) => createPolicy(call, params.org, body)),
  handle(getPolicyRoute, ({ call, params }) => getPolicy(call, params.org, params.id)),
  handle(updatePolicyRoute, ({ call, params, body }) => updatePolicy(call, params.org, params.id, body)),
  handle(deletePolicyRoute, ({ call, params }) => deletePolicy(call, params.org, params.id)),
  handle(listSubjectsRoute, ({ call, params, query }) => listSubjects(call, params.org, query)),
  handle(explainAccessRoute, ({ call, params, body }) => explain(call, params.org, body)),
);
