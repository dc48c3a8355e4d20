import type { Page } from '@contract/paging';
import {
  createPolicyRoute,
  deletePolicyRoute,
  explainAccessRoute,
  getPolicyRoute,
  listPoliciesRoute,
  listSubjectsRoute,
  updatePolicyRoute,
} from '@contract/routes/policies';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type { OrgScope } from '@/lib/query/scope';
import type { Explanation, NewPolicy, PageScope, Policy, PolicyPatch, Question, Subject } from '../types';

export class IamPoliciesApiError extends ApiError {
  override name = 'IamPoliciesApiError';
}

const send = createSend(IamPoliciesApiError);

export const iamPoliciesApi = {
  list: (scope: OrgScope, query: ListRequest & Omit<PageScope, 'org'>, signal?: AbortSignal): Promise<Page<Policy>> =>
    send(listPoliciesRoute, { params: scope, query, signal }),
  get: (scope: OrgScope, id: string, signal?: AbortSignal): Promise<Policy> =>
    send(getPolicyRoute, { params: { ...scope, id }, signal }),
  create: (scope: OrgScope, body: NewPolicy, signal?: AbortSignal): Promise<Policy> =>
    send(createPolicyRoute, { params: scope, body, signal }),
  update: (scope: OrgScope, id: string, body: PolicyPatch, signal?: AbortSignal): Promise<Policy> =>
    send(updatePolicyRoute, { params: { ...scope, id }, body, signal }),
  delete: (scope: OrgScope, id: string, signal?: AbortSignal): Promise<void> =>
    send(deletePolicyRoute, { params: { ...scope, id }, signal }),
  subjects: ({ org }: OrgScope, query: ListRequest, signal?: AbortSignal): Promise<Page<Subject>> =>
    send(listSubjectsRoute, { params: { org }, query, signal }),
  explain: ({ org }: OrgScope, body: Question, signal?: AbortSignal): Promise<Explanation> =>
    send(explainAccessRoute, { params: { org }, body, signal }),
};
