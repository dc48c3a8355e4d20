import { detailOptions, listOptions } from '@/lib/org-collection';
import type { PagedOptions } from '@/lib/paging';
import type { Options } from '@/lib/query-options';
import type { OrgScope } from '@/lib/scope';
import { iamPoliciesApi } from '../adapters/iam-policies-api';
import type { Place, Policy, Subject } from '../types';
import { policyKeys, subjectKeys } from './query-keys';

export const policiesOptions = ({ org, project, zone }: Place, search?: string): PagedOptions<Policy> =>
  listOptions(iamPoliciesApi, policyKeys, { org }, { search, project, zone });

export const policyOptions = (scope: OrgScope, id: string): Options<Policy> =>
  detailOptions(iamPoliciesApi, policyKeys, scope, id);

export const subjectsOptions = (scope: OrgScope, search: string): PagedOptions<Subject> =>
  listOptions({ list: iamPoliciesApi.subjects }, subjectKeys, scope, { search });
