import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import { hasStatus, isRefusal } from './api-error';
import { reportError } from './monitoring';

const MINUTE = 60_000;

export function createQueryClient(onUnauthorized: () => void): QueryClient {
  function onError(error: Error): void {
    // A wrong password or code is a 401 too, under a code of its own.
    if (hasStatus(error, 401) && error.code === 'UNAUTHORIZED') onUnauthorized();
    reportError(error);
  }

  return new QueryClient({
    queryCache: new QueryCache({
      onError(error, query) {
        onError(error);
        // It has been deleted or withdrawn since it was cached, and must not stay on the page.
        if (hasStatus(error, 403) || hasStatus(error, 404)) query.setState({ data: undefined });
      },
    }),
    mutationCache: new MutationCache({ onError }),
    defaultOptions: {
      // `always`, or a save made offline would wait unseen and go out at some later time.
      mutations: { retry: false, networkMode: 'always' },
      queries: {
        staleTime: MINUTE,
        gcTime: 5 * MINUTE,
        retry: (failures, error) => failures < 2 && !isRefusal(error),
        retryDelay: (failures) => 400 * 2 ** failures,
        networkMode: 'always',
      },
    },
  });
}
