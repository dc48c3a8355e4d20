import { getJobSummaryRoute, listJobsRoute } from '@contract/routes/jobs';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import type { Target } from '@/testing/mock-http';
import { expectCancellation, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { OperatorJobsApiError } from '../../adapters/operator-jobs-api';
import { useJobs, useJobSummary } from '../use-jobs';
import { useRetryJobs } from '../use-retry-jobs';

test('lists the jobs that match the filter', async () => {
  const { result } = await renderApiHook(() => useJobs({ kind: 'publish', state: 'failing', search: 'shop' }).items);
  expect(result.current).toMatchObject([{ key: 'shop.example' }]);
});

const READS: [string, Target, () => unknown][] = [
  ['the summary', getJobSummaryRoute, useJobSummary],
  ['the jobs', listJobsRoute, () => useJobs({})],
];

test.each(READS)('a failure of %s reaches the error boundary', (_, route, hook) =>
  expectThrownFailure(hook, route, OperatorJobsApiError),
);

test.each(READS)('unmounting cancels the request for %s', (_, route, hook) => expectCancellation(hook, route));

test('a retry updates the list and the summary', async () => {
  const { result } = await renderApiHook(() => ({
    summary: useJobSummary(),
    list: useJobs({ state: 'failing' }),
    retry: useRetryJobs(),
  }));
  await result.current.retry.mutateAsync({ kind: 'publish' });
  await waitFor(() => expect(result.current.list.items).toMatchObject([{ kind: 'mail' }]));
  await waitFor(() => expect(result.current.summary[0]).toMatchObject({ kind: 'publish', failing: 0 }));
});
