import { createFileRoute } from '@tanstack/react-router';
import { fetchOrNotFound, prefetchInfiniteQuery } from '@/lib/routing/loaders';
import { jobsOptions, JobsPage, jobsSearchSchema, jobSummaryOptions } from '@/systems/operator-jobs';

// The loader and the page parse the filters. In `validateSearch`, the kinds of jobs would be in the entry chunk.
export const Route = createFileRoute('/_app/operator/jobs')({
  loader: async ({ context: { queryClient }, location }) => {
    await Promise.all([
      fetchOrNotFound(queryClient, jobSummaryOptions()),
      prefetchInfiniteQuery(queryClient, jobsOptions(jobsSearchSchema.parse(location.search))),
    ]);
  },
  component: JobsPage,
});
