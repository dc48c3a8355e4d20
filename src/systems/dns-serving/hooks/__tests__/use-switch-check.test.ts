import { checkBeforeSwitchingRoute } from '@contract/routes/transfers';
import { act, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { failure } from '@/testing/mock-http';
import { hold } from '@/testing/render';
import { renderApiHook } from '@/testing/render-hook';
import { DnsServingApiError } from '../../adapters/dns-serving-api';
import { useSwitchCheck } from '../use-switch-check';

/** Starts a check, answers its first page, and leaves the second one pending. */
async function renderHalfChecked() {
  const rendered = await renderApiHook(useSwitchCheck);
  const held = hold(checkBeforeSwitchingRoute);
  await act(async () => rendered.result.current.setServer('ns.example.org'));
  await act(async () => rendered.result.current.start());
  await waitFor(() => expect(held).toHaveLength(1));
  held[0]!.release();
  await waitFor(() => expect(held).toHaveLength(2));
  return { ...rendered, held };
}

test('stopping cancels the request, and the check continues from the same page', async () => {
  const { result, held } = await renderHalfChecked();
  await act(async () => result.current.stop());
  await waitFor(() => expect(held[1]!.request.signal.aborted).toBe(true));
  expect(result.current).toMatchObject({ at: 'stopped', checked: 7, error: undefined });
  await act(async () => result.current.start());
  await waitFor(() => expect(held).toHaveLength(3));
  held[2]!.release();
  await waitFor(() => expect(result.current).toMatchObject({ at: 'done', checked: 14 }));
  expect(result.current.differences.map(({ name }) => name)).toEqual(['api', 'mail', 'www']);
});

test('a failure keeps the differences so far, and changing the server drops them', async () => {
  const { result, held } = await renderHalfChecked();
  held[1]!.release(failure('CONTROL_PLANE_ERROR', 'ns.example.org stopped answering.'));
  await waitFor(() => expect(result.current.error).toBeInstanceOf(DnsServingApiError));
  expect(result.current).toMatchObject({ at: 'stopped', differences: [{ name: 'api' }] });
  await act(async () => result.current.setServer('ns2.example.org'));
  expect(result.current).toMatchObject({ at: 'entering', checked: 0, differences: [] });
});

test('unmounting cancels the request', async () => {
  const { unmount, held } = await renderHalfChecked();
  unmount();
  await waitFor(() => expect(held[1]!.request.signal.aborted).toBe(true));
});
