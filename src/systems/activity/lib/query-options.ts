import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import { cursorPaging } from '@/lib/query/paging';
import type { OrgScope } from '@/lib/query/scope';
import { activityApi } from '../adapters/activity-api';
import type { ActivityFilter } from '../types';
import { activityKeys } from './query-keys';

const toTimestamp = (day: string | undefined, time: string): string | undefined =>
  day && new Date(`${day}T${time}`).toISOString();

const withTimestamps = (filter: ActivityFilter): ActivityFilter => ({
  ...filter,
  from: toTimestamp(filter.from, '00:00'),
  to: toTimestamp(filter.to, '23:59:59.999'),
});

/** Every write adds an entry, so a log is refetched on each visit instead of invalidated by every mutation. */
const refetchOnMount = ({ state }: { state: { dataUpdatedAt: number } }): 'always' | true =>
  Date.now() - state.dataUpdatedAt > 2000 ? 'always' : true;

export const activityOptions = (scope: OrgScope, filter: ActivityFilter) =>
  infiniteQueryOptions({
    queryKey: activityKeys.list(scope, filter),
    queryFn: ({ pageParam: cursor, signal }) => activityApi.list(scope, { ...withTimestamps(filter), cursor }, signal),
    ...cursorPaging,
    refetchOnMount,
  });

export const operatorLogOptions = ({ zone: _zone, ...filter }: ActivityFilter) =>
  infiniteQueryOptions({
    queryKey: activityKeys.operatorLog(filter),
    queryFn: ({ pageParam: cursor, signal }) => activityApi.operatorLog({ ...withTimestamps(filter), cursor }, signal),
    ...cursorPaging,
    refetchOnMount,
  });

/** The name in an actor's newest entry, which outlasts their account. Without a scope, it is from the operator log. */
export const actorNameOptions = (scope: OrgScope | undefined, actor: string) =>
  queryOptions({
    queryKey: activityKeys.actorName(scope, actor),
    async queryFn({ signal }) {
      const query = { actor, limit: 1 };
      const { items } = await (scope ? activityApi.list(scope, query, signal) : activityApi.operatorLog(query, signal));
      return items[0]?.actor.name ?? 'someone with no entries';
    },
  });
