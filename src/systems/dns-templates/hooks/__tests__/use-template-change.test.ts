import { removeTemplateUseRoute } from '@contract/routes/templates';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { at, fails, failure, intercept } from '@/testing/mock-http';
import { lastWrite, watchRequests } from '@/testing/render';
import { renderApiHook } from '@/testing/render-hook';
import { DnsTemplatesApiError } from '../../adapters/dns-templates-api';
import { aTemplateResult } from '../../mocks';
import type { TemplateChange } from '../../types';
import { useChangeViewModel } from '../use-template-change';
import { useZoneUses } from '../use-templates';

const REMOVAL: TemplateChange = { kind: 'remove', useId: 'use-1' };

const conflicts = () =>
  intercept(at(removeTemplateUseRoute, { id: 'use-1' }), ({ request }) =>
    request.url.includes('dryRun') ? undefined : failure('CONFLICT', 'Changed.'),
  );

test('applying sends the preview back, and refreshes the zone’s uses', async () => {
  const { result } = await renderApiHook(() => ({ change: useChangeViewModel(REMOVAL), uses: useZoneUses() }));
  await waitFor(() => expect(result.current.uses.items).toHaveLength(1));
  const requests = watchRequests();
  expect(await result.current.change.apply()).toBe(true);
  expect(await lastWrite(requests)).toEqual({ preview: 'preview-1' });
  await waitFor(() => expect(result.current.uses.items).toEqual([]));
});

test('an outdated preview is replaced, and nothing is applied', async () => {
  const outdated = aTemplateResult({ preview: 'outdated' });
  const { result } = await renderApiHook(() => useChangeViewModel(REMOVAL, outdated), { handlers: [conflicts()] });
  expect(await result.current.apply()).toBe(false);
  await waitFor(() => expect(result.current).toMatchObject({ isRefreshed: true, preview: { preview: 'preview-1' } }));
});

test('a conflict that a new preview does not explain is thrown', async () => {
  const { result } = await renderApiHook(() => useChangeViewModel(REMOVAL), { handlers: [conflicts()] });
  await expect(result.current.apply()).rejects.toMatchObject({ status: 409 });
});

test('a failed preview reaches the error boundary', async () => {
  const { thrown } = await renderApiHook(() => useChangeViewModel(REMOVAL), {
    handlers: [fails(at(removeTemplateUseRoute, { id: 'use-1' }))],
  });
  expect(thrown[0]).toBeInstanceOf(DnsTemplatesApiError);
});
