import { useSuspenseQuery } from '@tanstack/react-query';
import { useParams } from '@tanstack/react-router';
import { type CollectionActions, useCollectionActions } from '@/lib/org-collection';
import { type PagedList, usePagedList, useSecondaryList } from '@/lib/paging';
import { useOrgScope } from '@/lib/scope';
import { type Action, useAction } from '@/lib/use-action';
import { iamPoliciesApi } from '../adapters/iam-policies-api';
import { policyKeys } from '../lib/query-keys';
import { policiesOptions, policyOptions, subjectsOptions } from '../lib/query-options';
import type { Explanation, NewPolicy, Place, Policy, PolicyPatch, Question, Subject } from '../types';

export function usePlace(): Place {
  const { project, zone } = useParams({ strict: false });
  return { org: useOrgScope().org, project, zone };
}

/** All of them on the organization's page, and elsewhere those that apply there. */
export const usePolicies = (search?: string): PagedList<Policy> => usePagedList(policiesOptions(usePlace(), search));

export const usePolicy = (id: string): Policy => useSuspenseQuery(policyOptions(useOrgScope(), id)).data;

export const usePolicyActions = (): CollectionActions<Policy, NewPolicy, PolicyPatch> =>
  useCollectionActions(iamPoliciesApi, policyKeys, useOrgScope());

export const useSubjectChoices = (search: string): PagedList<Subject> =>
  useSecondaryList(subjectsOptions(useOrgScope(), search));

/** Not cached: the answer has to be the one that holds at this moment. */
export function useExplain(): Action<Question, Explanation> {
  const scope = useOrgScope();
  return useAction({ run: (question) => iamPoliciesApi.explain(scope, question) });
}
