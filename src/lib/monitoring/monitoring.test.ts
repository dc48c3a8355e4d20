import { listGroupsRoute } from '@contract/routes/groups';
import { QueryObserver } from '@tanstack/react-query';
import { screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { userOptions } from '@/systems/session';
import { ORG } from '@/testing/fixtures';
import { fails, MOCK_REQUEST_ID } from '@/testing/mock-http';
import { renderPortal } from '@/testing/render';
import { createQueryClient } from '../query/query-client';
import { cacheStats } from './cache-stats';
import { logger } from './logger';

test('a report has the adapter’s error, the user’s ID, the query’s key and the cache counts, but no search text', async () => {
  const log = vi.spyOn(logger, 'error');
  const { queryClient } = renderPortal(`${ORG}/groups?search=private`, {}, fails(listGroupsRoute));
  await screen.findByText(MOCK_REQUEST_ID);
  expect(log).toHaveBeenLastCalledWith('Unexpected error', {
    error: expect.objectContaining({ name: 'IamGroupsApiError' }),
    user: { id: queryClient.getQueryData(userOptions().queryKey)!.id },
    tags: { requestId: MOCK_REQUEST_ID, queryKey: 'org/acme/groups/list/{search}' },
    contexts: { cache: { hits: expect.any(Number), misses: expect.any(Number) } },
  });
});

test('a prefetch and its first read are one miss, and each later visit is a hit', async () => {
  Object.assign(cacheStats, { hits: 0, misses: 0 });
  const client = createQueryClient(() => {});
  const options = { queryKey: ['note'], queryFn: () => 'text' };
  const visit = () => new QueryObserver(client, options).subscribe(() => {})();
  await client.query(options);
  visit();
  expect(cacheStats).toEqual({ hits: 0, misses: 1 });
  visit();
  visit();
  await client.query({ ...options, staleTime: 0 });
  expect(cacheStats).toEqual({ hits: 2, misses: 1 });
});
