import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { watchRequests } from '@/testing/render';
import { renderApiHook } from '@/testing/render-hook';
import type { TemplateChange } from '../../types';
import { useTemplatePlan } from '../use-template-change';
import { useZoneUses } from '../use-templates';

const REMOVAL: TemplateChange = { kind: 'remove', useId: 'use-1' };

test('applying sends the digest, and refreshes the zone’s uses', async () => {
  const { result } = await renderApiHook(() => ({
    change: useTemplatePlan(REMOVAL, undefined, () => {}),
    uses: useZoneUses(),
  }));
  await waitFor(() => expect(result.current.uses.items).toHaveLength(1));
  await waitFor(() => expect(result.current.change.preview).toBeDefined());
  const requests = watchRequests();
  await result.current.change.apply();
  expect(requests[0]?.url).toContain('remove?digest=');
  await waitFor(() => expect(result.current.uses.items).toEqual([]));
});
