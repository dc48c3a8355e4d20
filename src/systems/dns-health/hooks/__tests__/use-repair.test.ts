import { repairSubzoneRoute } from '@contract/routes/subzones';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { zoneKeys } from '@/systems/dns-zones';
import { SCOPE } from '@/testing/fixtures';
import { fails } from '@/testing/mock-http';
import { hold, watchRequests } from '@/testing/render';
import { renderApiHook } from '@/testing/render-hook';
import { DnsHealthApiError } from '../../adapters/dns-health-api';
import { useRepair, useRepairPlan } from '../use-repair';

const SUBZONE = 'dev.example.com';
const usePlan = () => useRepairPlan(SUBZONE);

test('the plan is a dry run', async () => {
  const requests = watchRequests();
  const { result } = await renderApiHook(usePlan);
  expect(result.current.changes).toMatchObject([{ zone: SUBZONE }, { zone: 'example.com' }]);
  expect(new URL(requests[0]!.url).search).toBe('?dryRun=true');
});

test('a failure reaches the error boundary', async () => {
  const { thrown } = await renderApiHook(usePlan, { handlers: [fails(repairSubzoneRoute)] });
  expect(thrown[0]).toBeInstanceOf(DnsHealthApiError);
});

test('unmounting cancels the request', async () => {
  const { queryClient, unmount } = await renderApiHook(usePlan);
  const held = hold(repairSubzoneRoute);
  void queryClient.invalidateQueries();
  await waitFor(() => expect(held[0]?.request.signal.aborted).toBe(false));
  unmount();
  await waitFor(() => expect(held[0]?.request.signal.aborted).toBe(true));
});

test('a repair invalidates the subzone, which may be in another project', async () => {
  const { result, queryClient } = await renderApiHook(useRepair);
  const key = zoneKeys.detail({ ...SCOPE, project: 'staging', zone: SUBZONE });
  queryClient.setQueryData(key, {});
  await result.current.mutateAsync(SUBZONE);
  expect(queryClient.getQueryState(key)?.isInvalidated).toBe(true);
});
