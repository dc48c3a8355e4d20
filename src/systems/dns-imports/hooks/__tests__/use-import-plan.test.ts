import { expect, test, vi } from 'vitest';
import { aPlan } from '@/systems/dns-plans/mocks';
import { zoneKeys } from '@/systems/dns-zones';
import { SCOPE } from '@/testing/fixtures';
import { renderApiHook } from '@/testing/render-hook';
import { useImportPlan } from '../use-import-plan';

test.each([
  ['into a zone invalidates that zone', { zone: 'example.com', isNew: false }],
  ['of a new subzone invalidates its parent', { zone: 'dev.example.com', isNew: true }],
])('an import %s', async (_, target) => {
  const request = {
    bytes: new TextEncoder().encode('shop 300 A 192.0.2.1').buffer,
    mode: 'merge',
    options: {},
    ...target,
  };
  const onApplied = vi.fn();
  const { result, queryClient } = await renderApiHook(() => useImportPlan(request, aPlan(), onApplied));
  queryClient.setQueryData(zoneKeys.detail(SCOPE), {});
  await result.current.apply();
  expect(onApplied.mock.calls[0]![0]).toMatchObject({ summary: { added: 1 } });
  expect(queryClient.getQueryState(zoneKeys.detail(SCOPE))?.isInvalidated).toBe(true);
});
