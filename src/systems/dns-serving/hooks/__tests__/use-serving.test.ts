import { waitFor } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { checkDelegationRoute, getAnswersRoute, listZoneServersRoute } from '@contract/routes/nameservers';
import { getSigningRoute } from '@contract/routes/signing';
import { keysAffectedByChange, useZone, zoneKeys } from '@/systems/dns-zones';
import { aZone } from '@/systems/dns-zones/mocks';
import { SCOPE } from '@/testing/fixtures';
import { fails, mock } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import { lastWrite, watchRequests } from '@/testing/render';
import { expectCancellation, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { DnsServingApiError } from '../../adapters/dns-serving-api';
import { MOCK_DS } from '../../mocks';
import { useAnswers, useDelegation, useDriftPlan, useSetSigning, useSigning, useZoneServers } from '../use-serving';

test('polls until the signing key exists', async () => {
  const noKey = mock(getSigningRoute, () => ({ enabled: true, ds: [], dnskeys: [] }), {
    once: true,
  });
  const data = { zones: [aZone({ dnssec: true })] };
  const { result } = await renderApiHook(() => useSigning().data, { data, handlers: [noKey] });
  await waitFor(() => expect(result.current?.ds).toEqual([MOCK_DS]));
});

test('a failure to fetch the keys is returned, not thrown', async () => {
  const { result, thrown } = await renderApiHook(() => useSigning().error, { handlers: [fails(getSigningRoute)] });
  await waitFor(() => expect(result.current).toBeInstanceOf(DnsServingApiError));
  expect(thrown).toEqual([]);
});

test('unmounting cancels the request', () => expectCancellation(useSigning, getSigningRoute));

test('turning signing on refetches the zone', async () => {
  const { result } = await renderApiHook(() => ({ zone: useZone(SCOPE), signing: useSetSigning() }));
  await result.current.signing.mutateAsync({ enabled: true });
  await waitFor(() => expect(result.current.zone.dnssec).toBe(true));
});

test('a change of signing invalidates the parent zone, which has the DS record', async () => {
  const { result, queryClient } = await renderApiHook(useSetSigning);
  const parent = zoneKeys.detail({ ...SCOPE, project: 'staging', zone: 'com' });
  queryClient.setQueryData(parent, {});
  await result.current.mutateAsync({ enabled: false });
  expect(queryClient.getQueryState(parent)?.isInvalidated).toBe(true);
});

describe.each([
  ['nameservers', listZoneServersRoute, useZoneServers, { items: [], nextCursor: null }],
  [
    'answers',
    getAnswersRoute,
    () => useAnswers({ name: 'api', type: 'A' }).servers,
    { servers: [], cachedUntil: null },
  ],
])('%s', (_, route, hook, noServers) => {
  test('polls while a nameserver is behind', async () => {
    const { result } = await renderApiHook<unknown>(hook);
    expect(result.current).toMatchObject([{ state: 'current' }, { state: 'behind' }]);
    server.use(mock(route, () => noServers));
    await waitFor(() => expect(result.current).toEqual([]));
  });

  test('a failure reaches the error boundary', () => expectThrownFailure(hook, route, DnsServingApiError));

  test('unmounting cancels the request', () => expectCancellation(hook, route));
});

test('the delegation is fetched only by a check, and a failed check rejects', async () => {
  const { result, queryClient } = await renderApiHook(useDelegation);
  expect([queryClient.isFetching(), result.current.delegation]).toEqual([0, undefined]);
  await result.current.check();
  await waitFor(() => expect(result.current.delegation?.state).toBe('elsewhere'));
  server.use(fails(checkDelegationRoute));
  await expect(result.current.check()).rejects.toBeInstanceOf(DnsServingApiError);
});

test('a change to the zone does not refresh the differences that are shown', async () => {
  const { result, queryClient } = await renderApiHook(() => useDriftPlan(() => {}));
  await waitFor(() => expect(result.current.preview).toBeDefined());
  const requests = watchRequests();
  await Promise.all(keysAffectedByChange(SCOPE).map((queryKey) => queryClient.invalidateQueries({ queryKey })));
  await result.current.apply('accept');
  expect(requests).toHaveLength(1);
  expect(await lastWrite(requests)).toEqual({ action: 'accept', digest: 'shown' });
});
