import { listOptions } from '@/lib/org-collection';
import type { PagedOptions } from '@/lib/paging';
import type { OrgScope } from '@/lib/scope';
import { activityApi } from '../adapters/activity-api';
import type { ActivityEntry, ActivityFilter } from '../types';
import { activityKeys } from './query-keys';

const momentOf = (day: string | undefined, time: string): string | undefined =>
  day && new Date(`${day}T${time}`).toISOString();

export const activityOptions = (
  scope: OrgScope,
  { from, to, ...filter }: ActivityFilter,
): PagedOptions<ActivityEntry> => ({
  ...listOptions(activityApi, activityKeys, scope, {
    ...filter,
    from: momentOf(from, '00:00'),
    to: momentOf(to, '23:59:59.999'),
  }),
  // Any write adds to it, so it is refreshed on each visit in place of being invalidated by every mutation.
  refetchOnMount: ({ state }) => (Date.now() - state.dataUpdatedAt > 2000 ? 'always' : true),
});
