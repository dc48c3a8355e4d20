import { type QueryClient, QueryClientProvider } from '@tanstack/react-query';
import {
  type AnyRoute,
  type AnyRouter,
  createMemoryHistory,
  createRootRoute,
  createRoute,
  createRouter,
  RouterProvider,
} from '@tanstack/react-router';
import { renderHook, type RenderHookResult, waitFor } from '@testing-library/react';
import { noop } from 'es-toolkit';
import type { HttpHandler } from 'msw';
import { createContext, Fragment, type ReactNode, Suspense, use, useEffect } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { expect } from 'vitest';
import type { ApiError } from '@/lib/api/api-error';
import { parseSearch, stringifySearch } from '@/lib/routing/url-state';
import { ZONE } from './fixtures';
import { createMemoryPortal } from './memory-portal';
import { mockApi, type MockOptions } from './mock-api';
import { EVERY_READ, fails, failure, MOCK_REQUEST_ID, type Target } from './mock-http';
import { server } from './mock-server';
import { hold } from './render';

const HookContext = createContext<ReactNode>(null);
const HookOutlet = (): ReactNode => use(HookContext);

/** Has the portal's layout routes without their loaders or pages, so hooks can read their scope from the URL. */
function createScopeRouter(url: string): AnyRouter {
  const root = createRootRoute({ component: HookOutlet });
  const app = createRoute({ getParentRoute: () => root, id: '_app' });
  let parent: AnyRoute = app;
  for (const path of ['orgs/$org', 'projects/$project', 'zones/$zone']) {
    const above: AnyRoute = parent;
    parent = createRoute({ getParentRoute: () => above, path });
    above.addChildren([parent]);
  }
  const history = createMemoryHistory({ initialEntries: [url] });
  return createRouter({ routeTree: root.addChildren([app]), history, parseSearch, stringifySearch });
}

export interface HookOptions {
  /** By default the fixtures' zone, which also gives the organization and the project. */
  url?: string;
  data?: MockOptions;
  /** These take priority over the mock API's handlers. */
  handlers?: HttpHandler[];
  /** For a hook that needs a system's context. */
  provider?: (props: { children: ReactNode }) => ReactNode;
}

interface RenderedHook<T> extends RenderHookResult<T, unknown> {
  queryClient: QueryClient;
  router: AnyRouter;
  /** What the hook threw to its error boundary. */
  thrown: unknown[];
}

/** Renders a hook alone, over the mock API. Resolves once the hook has returned a value or thrown an error. */
export async function renderApiHook<T>(
  hook: () => T,
  { url = ZONE, data, handlers = [], provider: Provider = Fragment }: HookOptions = {},
): Promise<RenderedHook<T>> {
  server.use(...handlers, ...mockApi(data));
  const { queryClient } = createMemoryPortal('/');
  const router = createScopeRouter(url);
  const thrown: unknown[] = [];
  let hasReturned = false;
  const wrapper = ({ children }: { children: ReactNode }): ReactNode => (
    <QueryClientProvider client={queryClient}>
      <HookContext
        value={
          <ErrorBoundary fallback={null} onError={(error) => thrown.push(error)}>
            <Suspense>
              <Provider>{children}</Provider>
            </Suspense>
          </ErrorBoundary>
        }
      >
        <RouterProvider router={router} />
      </HookContext>
    </QueryClientProvider>
  );
  const useTracked = (): T => {
    useEffect(() => void (hasReturned = true), []);
    return hook();
  };
  const rendered = renderHook(useTracked, { wrapper, onCaughtError: noop });
  await waitFor(() => expect(hasReturned || thrown.length > 0).toBe(true));
  return { ...rendered, queryClient, router, thrown };
}

/** For a suspense hook: a failure of `route` reaches the error boundary as the adapter's own error. */
export async function expectThrownFailure(
  hook: () => unknown,
  route: Target,
  error: typeof ApiError,
  options?: HookOptions,
): Promise<void> {
  const { thrown } = await renderApiHook(hook, { ...options, handlers: [fails(route)] });
  expect(thrown[0]).toBeInstanceOf(error);
  expect(thrown[0]).toMatchObject({ status: 500, requestId: MOCK_REQUEST_ID });
}

/** Unmounting the hook aborts its refetch of `route`. TanStack Query never cancels a first load that suspends. */
export async function expectCancellation(hook: () => unknown, route: Target, options?: HookOptions): Promise<void> {
  const { queryClient, unmount } = await renderApiHook(hook, options);
  await waitFor(() => expect(queryClient.isFetching()).toBe(0));
  const held = hold(route);
  void queryClient.invalidateQueries();
  await waitFor(() => expect(held[0]?.request.signal.aborted).toBe(false));
  unmount();
  await waitFor(() => expect(held[0]?.request.signal.aborted).toBe(true));
}

interface Rollback {
  write: Target;
  mutate: () => Promise<unknown>;
  /** Reads what the hooks under test show. */
  read: () => unknown;
  optimistic: unknown;
}

/** A write shows before the API answers, and is rolled back when the API refuses it. No refetch is answered meanwhile. */
export async function expectRollback({ write, mutate, read, optimistic }: Rollback): Promise<void> {
  const before = read();
  expect(before).not.toEqual(optimistic);
  hold(EVERY_READ);
  const held = hold(write);
  const outcome = mutate().catch((error: unknown) => error);
  await waitFor(() => expect([held.length, read()]).toEqual([1, optimistic]));
  held[0]?.release(failure('FORBIDDEN', 'You may not do this.'));
  expect(await outcome).toMatchObject({ status: 403 });
  await waitFor(() => expect(read()).toEqual(before));
}
