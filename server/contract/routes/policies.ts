import {
  explanationSchema,
  newPolicySchema,
  policiesQuerySchema,
  policyPatchSchema,
  policySchema,
  questionSchema,
  subjectSchema,
  subjectsQuerySchema,
} from '../iam';
import { pageOf } from '../paging';
import type { Route } from '../route';

const ALL = '/organizations/:org/policies';
const ONE = `${ALL}/:id`;

export const listPoliciesRoute = {
  method: 'get',
  path: ALL,
  summary: 'List policies',
  query: policiesQuerySchema,
  reply: pageOf(policySchema),
} as const satisfies Route;

export const createPolicyRoute = {
  method: 'post',
  path: ALL,
  summary: 'Create a policy',
  body: newPolicySchema,
  reply: policySchema,
  status: 201,
} as const satisfies Route;

export const getPolicyRoute = {
  method: 'get',
  path: ONE,
  summary: 'Read a policy',
  reply: policySchema,
} as const satisfies Route;

export const updatePolicyRoute = {
  method: 'patch',
  path: ONE,
  summary: 'Edit a policy',
  body: policyPatchSchema,
  reply: policySchema,
} as const satisfies Route;

export const deletePolicyRoute = {
  method: 'delete',
  path: ONE,
  summary: 'Delete a policy',
} as const satisfies Route;

export const listSubjectsRoute = {
  method: 'get',
  path: '/organizations/:org/subjects',
  summary: 'List the members, groups and service accounts that a policy can apply to',
  query: subjectsQuerySchema,
  reply: pageOf(subjectSchema),
} as const satisfies Route;

export const explainAccessRoute = {
  method: 'post',
  path: '/organizations/:org/access/explain',
  summary: 'Explain whether a subject has a permission, and why',
  body: questionSchema,
  reply: explanationSchema,
} as const satisfies Route;
