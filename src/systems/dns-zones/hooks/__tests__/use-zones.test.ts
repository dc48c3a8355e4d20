import { createZoneRoute } from '@contract/routes/new-zone';
import { getParentZoneRoute } from '@contract/routes/subzones';
import {
  deleteZoneRoute,
  getZoneRoute,
  listDeletedZonesRoute,
  listZonesRoute,
  updateZoneRoute,
} from '@contract/routes/zones';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { PROJECT, SCOPE } from '@/testing/fixtures';
import { fails } from '@/testing/mock-http';
import { expectCancellation, expectRollback, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { DnsZonesApiError } from '../../adapters/dns-zones-api';
import { NewZoneApiError } from '../../adapters/new-zone-api';
import { zoneKeys } from '../../lib/query-keys';
import { aZone } from '../../mocks';
import { useCreateZone, usePreviewZone } from '../use-create-zone';
import { useDeleteZone } from '../use-delete-zone';
import { useDeletedZones, useRecoverZone } from '../use-deleted-zones';
import { useUpdateZone } from '../use-update-zone';
import { useParentZone, useZone, useZoneChoices, useZones } from '../use-zones';

const data = { zones: [aZone(), aZone({ name: 'example.org' }), aZone({ name: 'test.org', project: 'staging' })] };

async function renderZones() {
  const rendered = await renderApiHook(
    () => ({
      list: useZones(),
      zone: useZone(SCOPE),
      create: useCreateZone(),
      update: useUpdateZone(),
      remove: useDeleteZone(),
      recover: useRecoverZone(),
    }),
    { data },
  );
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
  const created = await result.current.create.mutateAsync({ name: 'lab.example' });
  expect(queryClient.getQueryData(zoneKeys.detail({ ...SCOPE, zone: 'lab.example' }))).toEqual(created);
  await waitFor(() => expect(names()).toContain('lab.example'));
});

test('a refused edit is rolled back, in the list and in the zone', async () => {
  const { result } = await renderZones();
  const { zone, update } = result.current;
  await expectRollback({
    write: updateZoneRoute,
    mutate: () => update.mutateAsync({ zone, patch: { description: 'Shop' } }),
    read: () => [result.current.list.items[0]?.description, result.current.zone.description],
    optimistic: ['Shop', 'Shop'],
  });
});

test('a refused delete is rolled back', async () => {
  const { result, names } = await renderZones();
  await expectRollback({
    write: deleteZoneRoute,
    mutate: () => result.current.remove.mutateAsync({ zone: result.current.zone }),
    read: names,
    optimistic: ['example.org'],
  });
});

test('a delete goes to the list of zones, and drops the zone from the cache', async () => {
  const { result, router, queryClient } = await renderZones();
  const zone = result.current.list.items[1]!;
  const key = zoneKeys.detail({ ...SCOPE, zone: zone.name });
  queryClient.setQueryData(key, zone);
  await result.current.remove.mutateAsync({ zone });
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
  await result.current.recover.mutateAsync('old');
  expect(router.state.location.pathname).toBe(`${PROJECT}/zones/old.example/records`);
  await waitFor(() => expect(names()).toContain('old.example'));
});

test('a preview returns the changes to both zones, and creates nothing', async () => {
  const { result, queryClient } = await renderApiHook(() => ({ list: useZones(), preview: usePreviewZone() }), {
    data,
  });
  const { changes } = await result.current.preview.mutateAsync({ name: 'dev.example.com' });
  expect(changes).toMatchObject([{ zone: 'dev.example.com' }, { zone: 'example.com' }]);
  await queryClient.refetchQueries();
  expect(queryClient.getQueryData(zoneKeys.list(SCOPE))).toMatchObject({ pages: [{ items: { length: 2 } }] });
});

test('a failed preview rejects', async () => {
  const { result } = await renderApiHook(usePreviewZone, { handlers: [fails(createZoneRoute)] });
  await expect(result.current.mutateAsync({ name: 'lab.example' })).rejects.toBeInstanceOf(NewZoneApiError);
});

test.each(['create', 'remove', 'recover'] as const)(
  '%s invalidates a parent zone, which may be in another project',
  async (action) => {
    const { result, queryClient } = await renderZones();
    const { create, remove, recover, list } = result.current;
    const parent = zoneKeys.detail({ ...SCOPE, project: 'staging', zone: 'test.org' });
    queryClient.setQueryData(parent, {});
    await {
      create: () => create.mutateAsync({ name: 'dev.test.org' }),
      remove: () => remove.mutateAsync({ zone: list.items[1]!, moveRecords: true }),
      recover: () => recover.mutateAsync('old'),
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
