import { type PagedList, usePagedList } from '@/lib/paging';
import { useOrgScope } from '@/lib/scope';
import { useUrlState } from '@/lib/url-state';
import { activitySearchSchema } from '../lib/activity-schemas';
import { activityOptions } from '../lib/query-options';
import type { ActivityEntry } from '../types';

export const useActivity = (): PagedList<ActivityEntry> =>
  usePagedList(activityOptions(useOrgScope(), useUrlState(activitySearchSchema).shown));
