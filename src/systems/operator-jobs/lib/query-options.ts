import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import { cursorPaging } from '@/lib/query/paging';
import { operatorJobsApi } from '../adapters/operator-jobs-api';
import type { JobFilter } from '../types';
import { operatorJobKeys } from './query-keys';

/** Jobs send no events, so the page polls. They change too quickly to be worth storing for the next visit. */
const POLLING = { refetchInterval: 3000, staleTime: 2000, meta: { isStored: false } };

export const jobSummaryOptions = () =>
  queryOptions({
    queryKey: operatorJobKeys.summary,
    queryFn: ({ signal }) => operatorJobsApi.summary(signal),
    ...POLLING,
  });

export const jobsOptions = (filter: JobFilter) =>
  infiniteQueryOptions({
    queryKey: operatorJobKeys.list(filter),
    queryFn: ({ pageParam: cursor, signal }) => operatorJobsApi.list({ ...filter, cursor }, signal),
    ...cursorPaging,
    ...POLLING,
  });
