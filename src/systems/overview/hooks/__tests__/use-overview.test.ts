import { getOverviewRoute } from '@contract/routes/overview';
import { expect, test } from 'vitest';
import { expectCancellation, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { OverviewApiError } from '../../adapters/overview-api';
import { useOverview } from '../use-overview';

test('reads the overview', async () => {
  const { result } = await renderApiHook(useOverview);
  expect(result.current.zones.unhealthy.items).toMatchObject([{ zone: 'example.com', count: 1 }]);
});

test('a failure reaches the error boundary', () =>
  expectThrownFailure(useOverview, getOverviewRoute, OverviewApiError));

test('unmounting cancels the request', () => expectCancellation(useOverview, getOverviewRoute));
