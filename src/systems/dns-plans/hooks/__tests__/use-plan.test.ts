import { waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { ApiError, UNREACHABLE } from '@/lib/api/api-error';
import { renderApiHook } from '@/testing/render-hook';
import { aPlan } from '../../mocks';
import { usePlan } from '../use-plan';

const conflict = new ApiError({ status: 409, code: 'CONFLICT', message: 'This name is taken.' });

async function renderPlan() {
  const preview = vi.fn().mockResolvedValue(aPlan({ digest: 'first' }));
  const [apply, onApplied] = [vi.fn().mockResolvedValue('done'), vi.fn()];
  const rendered = await renderApiHook(() => usePlan({ preview, apply, onApplied, invalidates: [['zone']] }));
  await waitFor(() => expect(rendered.result.current.preview).toBeDefined());
  return { ...rendered, preview, apply, onApplied };
}

test('applies the digest that was previewed, which no event replaces', async () => {
  const { result, queryClient, preview, apply, onApplied } = await renderPlan();
  preview.mockResolvedValue(aPlan({ digest: 'second' }));
  await queryClient.invalidateQueries();
  queryClient.setQueryData(['zone'], {});
  await result.current.apply();
  expect(apply.mock.calls[0]![0].query).toEqual({ digest: 'first' });
  expect(onApplied).toHaveBeenCalledWith('done');
  expect(queryClient.getQueryState(['zone'])?.isInvalidated).toBe(true);
});

test('an outdated preview is replaced, and the next press applies the new one', async () => {
  const { result, preview, apply, onApplied } = await renderPlan();
  preview.mockResolvedValue(aPlan({ digest: 'second' }));
  apply.mockRejectedValueOnce(conflict);
  await expect(result.current.apply()).rejects.toThrow('so nothing was applied');
  expect(onApplied).not.toHaveBeenCalled();
  await waitFor(() => expect(result.current.preview?.digest).toBe('second'));
  await result.current.apply();
  expect(apply.mock.calls[1]![0].query).toEqual({ digest: 'second' });
});

test('a change that can no longer be previewed shows why', async () => {
  const { result, preview, apply } = await renderPlan();
  preview.mockRejectedValue(conflict);
  apply.mockRejectedValue(conflict);
  await expect(result.current.apply()).rejects.toThrow('so nothing was applied');
  await waitFor(() => expect(result.current).toMatchObject({ preview: undefined, previewError: conflict }));
});

test('a conflict that a new preview does not explain keeps its message', async () => {
  const { result, apply } = await renderPlan();
  apply.mockRejectedValue(conflict);
  await expect(result.current.apply()).rejects.toBe(conflict);
});

test('a retry after a lost reply has the same key, and does not claim that nothing was applied', async () => {
  const { result, preview, apply } = await renderPlan();
  apply.mockRejectedValueOnce(new ApiError(UNREACHABLE)).mockRejectedValue(conflict);
  preview.mockResolvedValue(aPlan({ digest: 'nothing left' }));
  await expect(result.current.apply()).rejects.toThrow('cannot be reached');
  await expect(result.current.apply()).rejects.toThrow('may have been applied');
  const [first, second] = apply.mock.calls.map(([{ headers }]) => headers['idempotency-key']);
  expect([typeof first, second]).toEqual(['string', first]);
});

test('unmounting cancels the preview', async () => {
  const preview = vi.fn((_signal: AbortSignal) => new Promise<never>(() => {}));
  const { unmount } = await renderApiHook(() => usePlan({ preview, apply: vi.fn() }));
  unmount();
  await waitFor(() => expect(preview.mock.calls[0]![0].aborted).toBe(true));
});
