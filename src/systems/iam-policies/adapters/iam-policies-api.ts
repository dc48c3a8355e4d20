import type { Page } from '@contract/paging';
import { ApiError } from '@/lib/api-error';
import { createHttp, path } from '@/lib/http';
import { collectionApi } from '@/lib/org-collection';
import type { ListRequest } from '@/lib/paging';
import type { OrgScope } from '@/lib/scope';
import { explanationSchema, policySchema, subjectPageSchema } from '../lib/iam-policies-schemas';
import type { Explanation, NewPolicy, Policy, PolicyPatch, Question, Subject } from '../types';

class IamPoliciesApiError extends ApiError {}

const http = createHttp(IamPoliciesApiError);

export const iamPoliciesApi = {
  ...collectionApi<Policy, NewPolicy, PolicyPatch>(http, 'policies', policySchema),
  subjects: ({ org }: OrgScope, query: ListRequest, signal?: AbortSignal): Promise<Page<Subject>> =>
    http.get(path`organizations/${org}/subjects`, subjectPageSchema, { query, signal }),
  explain: ({ org }: OrgScope, json: Question, signal?: AbortSignal): Promise<Explanation> =>
    http.post(path`organizations/${org}/access/explain`, explanationSchema, { json, signal }),
};
