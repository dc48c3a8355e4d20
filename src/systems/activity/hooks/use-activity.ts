import { useQuery, useSuspenseInfiniteQuery } from '@tanstack/react-query';
import { type PagedList, usePagedList } from '@/lib/query/paging';
import { useOrgScope } from '@/lib/query/scope';
import { useUrlState } from '@/lib/routing/url-state';
import { activityOptions, actorNameOptions, operatorLogOptions } from '../lib/query-options';
import { activitySearchSchema } from '../lib/search-schema';
import type { ActivityEntry } from '../types';

export const useActivity = (): PagedList<ActivityEntry> =>
  usePagedList(useSuspenseInfiniteQuery(activityOptions(useOrgScope(), useUrlState(activitySearchSchema).shown)));

export const useOperatorLog = (): PagedList<ActivityEntry> =>
  usePagedList(useSuspenseInfiniteQuery(operatorLogOptions(useUrlState(activitySearchSchema).shown)));

export const useActorName = (org: string | undefined, actor: string): string | undefined =>
  useQuery(actorNameOptions(org ? { org } : undefined, actor)).data;
