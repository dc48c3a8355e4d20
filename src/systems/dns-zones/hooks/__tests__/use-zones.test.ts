import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { getParentZoneRoute } from '@contract/routes/subzones';
import { getZoneRoute, listDeletedZonesRoute, listZonesRoute, updateZoneRoute } from '@contract/routes/zones';
import { PROJECT, SCOPE } from '@/testing/fixtures';
import { fails } from '@/testing/mock-http';
import { expectCancellation, expectRollback, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { DnsZonesApiError } from '../../adapters/dns-zones-api';
import { zoneKeys } from '../../lib/query-keys';
import { aZone } from '../../mocks';
import { useAddZone } from '../use-add-zone';
import { useDeletionPlan } from '../use-delete-zone';
import { useDeletedZones } from '../use-deleted-zones';
import { useUpdateZone } from '../use-update-zone';
import { useParentZone, useZone, useZoneChoices, useZones } from '../use-zones';

const data = { zones: [aZone(), aZone({ name: 'example.org' }), aZone({ name: 'test.org', project: 'staging' })] };

async function renderZones() {
  const rendered = await renderApiHook(
    () => ({
      list: useZones(),
      zone: useZone({ ...SCOPE, zone: 'example.org' }),
      add: useAddZone(),
      update: useUpdateZone(),
      remove: useDeletionPlan(false),
    }),
    { data },
  );
  await waitFor(() => expect(rendered.queryClient.isFetching()).toBe(0));
  return { ...rendered, names: () => rendered.result.current.list.items.map(({ name }) => name) };
}

test('lists the zones of the project in the URL that match the search', async () => {
  const { result } = await renderApiHook(() => useZones('.org'), { data });
  expect(result.current.items).toMatchObject([{ name: 'example.org' }]);
});

test('the choices come from every project of the organization', async () => {
  const { result } = await renderApiHook(() => useZoneChoices('.org'), { data });
  await waitFor(() => expect(result.current.items).toMatchObject([{ name: 'example.org' }, { name: 'test.org' }]));
});

test('a failure reaches the error boundary', () => expectThrownFailure(useZones, listZonesRoute, DnsZonesApiError));

test('unmounting cancels the request for the list', () => expectCancellation(useZones, listZonesRoute));

test('unmounting cancels the request for one zone', () => expectCancellation(() => useZone(SCOPE), getZoneRoute));

test('a new zone is cached, and joins the list', async () => {
  const { result, names, queryClient } = await renderZones();
  await result.current.add.mutateAsync({ create: { name: 'lab.example' } });
  expect(queryClient.getQueryData(zoneKeys.detail({ ...SCOPE, zone: 'lab.example' }))).toMatchObject({
    name: 'lab.example',
  });
  await waitFor(() => expect(names()).toContain('lab.example'));
});

test('a refused edit is rolled back, in the list and in the zone', async () => {
  const { result } = await renderZones();
  const { zone, update } = result.current;
  await expectRollback({
    write: updateZoneRoute,
    mutate: () => update.mutateAsync({ zone, patch: { description: 'Shop' } }),
    read: () => [result.current.list.items[1]?.description, result.current.zone.description],
    optimistic: ['Shop', 'Shop'],
  });
});

test('a delete goes to the list of zones, and drops the zone from the cache', async () => {
  const { result, router, queryClient } = await renderZones();
  const key = zoneKeys.detail(SCOPE);
  queryClient.setQueryData(key, aZone());
  await result.current.remove.apply();
  expect(router.state.location.pathname).toBe(`${PROJECT}/zones`);
  expect(queryClient.getQueryData(key)).toBeUndefined();
});

test('lists the deleted zones', async () => {
  const { result } = await renderApiHook(useDeletedZones);
  await waitFor(() => expect(result.current.items).toMatchObject([{ name: 'old.example' }]));
});

test('a failure to list the deleted zones is returned, not thrown', async () => {
  const handlers = [fails(listDeletedZonesRoute)];
  const { result, thrown } = await renderApiHook(useDeletedZones, { handlers });
  await waitFor(() => expect(result.current.error).toBeInstanceOf(DnsZonesApiError));
  expect(thrown).toEqual([]);
});

test('recovering a zone goes to its records, and adds it to the list', async () => {
  const { result, router, names } = await renderZones();
  await result.current.add.mutateAsync({ recover: { id: 'old' } });
  expect(router.state.location.pathname).toBe(`${PROJECT}/zones/old.example/records`);
  await waitFor(() => expect(names()).toContain('old.example'));
});

test('a subzone is only previewed, with the changes to both zones', async () => {
  const { result, queryClient } = await renderApiHook(() => ({ list: useZones(), add: useAddZone() }), {
    data,
  });
  const checked = await result.current.add.mutateAsync({ create: { name: 'dev.example.com' } });
  expect(checked?.plan.changes).toMatchObject([{ zone: 'dev.example.com' }, { zone: 'example.com' }]);
  await queryClient.refetchQueries();
  expect(queryClient.getQueryData(zoneKeys.list(SCOPE))).toMatchObject({ pages: [{ items: { length: 2 } }] });
});

test.each(['create', 'remove', 'recover'] as const)(
  '%s invalidates a parent zone, which may be in another project',
  async (action) => {
    const { result, queryClient } = await renderZones();
    const { add, remove } = result.current;
    const parent = zoneKeys.detail({ ...SCOPE, project: 'staging', zone: 'test.org' });
    queryClient.setQueryData(parent, {});
    await {
      create: () => add.mutateAsync({ create: { name: 'lab.example' } }),
      remove: () => remove.apply(),
      recover: () => add.mutateAsync({ recover: { id: 'old' } }),
    }[action]();
    expect(queryClient.getQueryState(parent)?.isInvalidated).toBe(true);
  },
);

test('returns the parent of the zone in the URL', async () => {
  const { result } = await renderApiHook(useParentZone, { url: `${PROJECT}/zones/dev.example.com` });
  expect(result.current).toEqual({ name: 'example.com', mayMoveRecords: true });
});

test('a failure to find the parent reaches the error boundary', () =>
  expectThrownFailure(useParentZone, getParentZoneRoute, DnsZonesApiError));

test('unmounting cancels the request for the parent', () => expectCancellation(useParentZone, getParentZoneRoute));
