import { findPlacesRoute, findRecordsRoute } from '@contract/routes/search';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { mockApi } from '@/testing/mock-api';
import { fails } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import { hold } from '@/testing/render';
import { type HookOptions, renderApiHook } from '@/testing/render-hook';
import { SearchApiError } from '../../adapters/search-api';
import { useSearchViewModel } from '../use-search-view-model';

async function renderSearch(typed: string, options?: HookOptions) {
  const rendered = await renderApiHook(() => useSearchViewModel(typed), options);
  await waitFor(() => expect(rendered.result.current.isSearching).toBe(false));
  const items = (group: string) => rendered.result.current.groups.find(({ value }) => value === group)?.items ?? [];
  return { ...rendered, items };
}

test('groups the results by kind', async () => {
  const { result } = await renderSearch('staging');
  expect(result.current.groups).toMatchObject([{ value: 'Projects', items: [{ label: 'Staging' }] }]);
});

test('a single letter finds zones, but no records', async () => {
  const { items } = await renderSearch('e');
  expect([items('Zones').length > 0, items('Records')]).toEqual([true, []]);
});

test('the last row loads the next page of records', async () => {
  const { items } = await renderSearch('host-00');
  expect(items('Records')[20]?.label).toBe('Show more records');
  items('Records')[20]?.run();
  await waitFor(() => expect(items('Records')[20]?.label).toBe('host-0020.example.org A'));
});

test('a failure is returned, and a retry clears it', async () => {
  const { result, items } = await renderSearch('192.0.2.20', { handlers: [fails(findRecordsRoute)] });
  expect(result.current.error).toBeInstanceOf(SearchApiError);
  server.use(...mockApi());
  result.current.retry();
  await waitFor(() => expect(items('Records')).toMatchObject([{ label: 'api.example.com A' }]));
  expect(result.current.error).toBeNull();
});

test('unmounting cancels both requests', async () => {
  const { result, unmount } = await renderSearch('staging');
  const held = hold(findPlacesRoute, findRecordsRoute);
  const aborted = () => held.map(({ request }) => request.signal.aborted);
  result.current.retry();
  await waitFor(() => expect(aborted()).toEqual([false, false]));
  unmount();
  await waitFor(() => expect(aborted()).toEqual([true, true]));
});
