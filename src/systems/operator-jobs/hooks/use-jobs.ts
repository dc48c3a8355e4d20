import { useSuspenseInfiniteQuery, useSuspenseQuery } from '@tanstack/react-query';
import { type PagedList, usePagedList } from '@/lib/query/paging';
import { jobsOptions, jobSummaryOptions } from '../lib/query-options';
import type { JobFilter, JobGroup, KindSummary } from '../types';

export const useJobSummary = (): KindSummary[] => useSuspenseQuery(jobSummaryOptions()).data.kinds;

export const useJobs = (filter: JobFilter): PagedList<JobGroup> =>
  usePagedList(useSuspenseInfiniteQuery(jobsOptions(filter)));
