import { waitFor } from '@testing-library/react';
import { noop } from 'es-toolkit';
import { expect, test } from 'vitest';
import { zoneKeys } from '@/systems/dns-zones';
import { SCOPE } from '@/testing/fixtures';
import { renderApiHook } from '@/testing/render-hook';
import { useRepairPlan } from '../use-repair';

const SUBZONE = 'dev.example.com';

test('a repair shows both zones, and invalidates the subzone, which may be in another project', async () => {
  const { result, queryClient } = await renderApiHook(() => useRepairPlan(SUBZONE, noop));
  await waitFor(() =>
    expect(result.current.preview?.changes).toMatchObject([{ zone: SUBZONE }, { zone: 'example.com' }]),
  );
  const key = zoneKeys.detail({ ...SCOPE, project: 'staging', zone: SUBZONE });
  queryClient.setQueryData(key, {});
  await result.current.apply();
  expect(queryClient.getQueryState(key)?.isInvalidated).toBe(true);
});
