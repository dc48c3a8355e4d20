import { listProjectsRoute } from '@contract/routes/projects';
import { moveZoneRoute } from '@contract/routes/zone-move';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ORG, SCOPE, ZONE } from '@/testing/fixtures';
import { fails } from '@/testing/mock-http';
import { watchRequests } from '@/testing/render';
import { expectCancellation, renderApiHook } from '@/testing/render-hook';
import { ZoneMoveApiError } from '../../adapters/zone-move-api';
import { zoneKeys } from '../../lib/query-keys';
import { aZone } from '../../mocks';
import { useFollowZone } from '../use-follow-zone';
import { useDestinations, useMoveZone, usePreviewMove } from '../use-move-zone';

const MOVE = { project: 'staging' };
const MOVED = `${ORG}/projects/staging/zones/example.com`;

test('the destinations are the organization’s other projects', async () => {
  const { result } = await renderApiHook(() => useDestinations(''));
  await waitFor(() => expect(result.current.items).toMatchObject([{ name: 'staging' }]));
});

test('unmounting cancels the request for the destinations', () =>
  expectCancellation(() => useDestinations(''), listProjectsRoute));

test('a preview is a dry run', async () => {
  const { result } = await renderApiHook(usePreviewMove);
  const requests = watchRequests();
  expect(await result.current.mutateAsync(MOVE)).toMatchObject({ gaining: 1, losing: 1 });
  expect(requests[0]?.url).toContain('/zones/example.com/move?dryRun=true');
});

test('a moved zone is cached only under its new project, and the old project’s list is invalidated', async () => {
  const { result, router, queryClient } = await renderApiHook(useMoveZone);
  queryClient.setQueryData(zoneKeys.detail(SCOPE), aZone());
  queryClient.setQueryData(zoneKeys.list(SCOPE), 'cached');
  await result.current.mutateAsync(MOVE);
  expect(router.state.location.pathname).toBe(`${MOVED}/settings`);
  expect(queryClient.getQueryData(zoneKeys.detail({ ...SCOPE, ...MOVE }))).toMatchObject(MOVE);
  expect(queryClient.getQueryData(zoneKeys.detail(SCOPE))).toBeUndefined();
  expect(queryClient.getQueryState(zoneKeys.list(SCOPE))?.isInvalidated).toBe(true);
});

test('a failed move stays at the old URL', async () => {
  const { result, router } = await renderApiHook(useMoveZone, { handlers: [fails(moveZoneRoute)] });
  await expect(result.current.mutateAsync(MOVE)).rejects.toBeInstanceOf(ZoneMoveApiError);
  expect(router.state.location.pathname).toBe(ZONE);
});

test('the URL follows a zone that is in another project, and keeps its search', async () => {
  const { router } = await renderApiHook(() => useFollowZone(aZone(MOVE), SCOPE), { url: `${ZONE}?type=MX` });
  await waitFor(() => expect(router.state.location.href).toBe(`${MOVED}?type=MX`));
});
