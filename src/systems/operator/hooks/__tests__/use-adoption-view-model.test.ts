import { adoptZoneRoute } from '@contract/routes/operator';
import { act, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { scopeKeys } from '@/lib/query/scope';
import { hold, watchRequests } from '@/testing/render';
import { renderApiHook } from '@/testing/render-hook';
import { OperatorApiError } from '../../adapters/operator-api';
import { operatorKeys } from '../../lib/query-keys';
import { useAdoptionViewModel } from '../use-adoption-view-model';

const renderAdoption = () =>
  renderApiHook(() =>
    useAdoptionViewModel(['copy.example', 'legacy.example'], { organization: 'acme', project: 'staging' }),
  );

test('the preview is a dry run, and a zone that fails does not block the next one', async () => {
  const { result } = await renderAdoption();
  const requests = watchRequests();
  await act(() => result.current.preview());
  expect(requests.map(({ url }) => new URL(url).search)).toEqual(['?dryRun=true', '?dryRun=true']);
  expect(result.current).toMatchObject({
    step: 'previewed',
    outcomes: [{ error: expect.any(OperatorApiError) }, { adopted: { zone: 'legacy.example' } }],
  });
});

test('a double click adopts once, and invalidates the unowned zones and the organization', async () => {
  const { result, queryClient } = await renderAdoption();
  await act(() => result.current.preview());
  const keys = [operatorKeys.foreignZones(), [...scopeKeys.org({ org: 'acme' }), 'zones']];
  for (const key of keys) queryClient.setQueryData(key, {});
  const requests = watchRequests();
  await act(() => Promise.all([result.current.adopt(), result.current.adopt()]));
  expect(requests.map(({ url }) => url.includes('dryRun=true'))).toEqual([false]);
  expect(result.current).toMatchObject({ step: 'done', total: 1 });
  expect(keys.map((key) => queryClient.getQueryState(key)?.isInvalidated)).toEqual([true, true]);
});

test('after unmounting, no further zone is sent', async () => {
  const { result, unmount } = await renderAdoption();
  const requests = watchRequests();
  const held = hold(adoptZoneRoute);
  const previewed = result.current.preview();
  await waitFor(() => expect(held).toHaveLength(1));
  unmount();
  held[0]?.release();
  await previewed;
  expect(requests).toHaveLength(1);
});
