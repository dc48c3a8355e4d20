import type { StoryObj } from '@storybook/react-vite';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { createMemoryHistory, createRootRoute, createRouter, RouterProvider } from '@tanstack/react-router';
import { delay, type HttpHandler } from 'msw';
import { type ReactNode, useState } from 'react';
import { Toaster } from 'sonner';
import { configure, expect, screen, waitFor } from 'storybook/test';
import { ConfirmProvider } from '@/components/overlays/confirm';
import { READ_ONLY } from './fixtures';
import { countFetching, MemoryPortal } from './memory-portal';
import { mockApi, type MockOptions } from './mock-api';
import { fails, intercept, MOCK_REQUEST_ID, type Target } from './mock-http';

// A page's first load in the development server takes longer than the default second.
configure({ asyncUtilTimeout: 15_000 });

type Play = NonNullable<StoryObj['play']>;

interface Expectation {
  /** Text, a label or a tooltip that proves the story is in the state that its name says. */
  shows: string | RegExp;
  /** The steps that bring the story into that state. */
  act?: Play;
}

function createPlay({ shows, act }: Expectation): Play {
  const found = (): HTMLElement[] => [
    ...screen.queryAllByText(shows),
    ...screen.queryAllByLabelText(shows),
    ...screen.queryAllByTitle(shows),
  ];
  return async (context) => {
    await act?.(context);
    await waitFor(() => expect(found(), `nothing shows ${String(shows)}`).not.toHaveLength(0));
  };
}

interface PageStory extends Expectation {
  path: string;
  data?: MockOptions;
  /** These take priority over the mock API's handlers. */
  handlers?: HttpHandler[];
}

/** A page in the real portal, with its routes and loaders, over MSW. */
export function pageStory({ path, data, handlers = [], ...expectation }: PageStory): StoryObj {
  return {
    beforeEach({ msw }) {
      localStorage.clear();
      msw.use(...handlers, ...mockApi(data));
    },
    render: () => <MemoryPortal path={path} />,
    play: createPlay(expectation),
  };
}

/* The states that every page has. `route` is the API route of the page's main data. */

/** The shell shows its own skeleton first, so this waits until only the page's request is still pending. */
export function loadingStory(path: string, route: Target, skeleton: 'page' | 'tab' | 'form' = 'page'): StoryObj {
  let stalled = 0;
  const stall = intercept(route, () => {
    stalled++;
    return delay('infinite');
  });
  async function act(): Promise<void> {
    await screen.findByRole('navigation', { name: 'Main' });
    await waitFor(async () => {
      await expect(stalled).toBeGreaterThan(0);
      await expect(countFetching()).toBeLessThanOrEqual(stalled);
      await expect(screen.getByRole('main').querySelector('[data-skeleton]')).toHaveAttribute(
        'data-skeleton',
        skeleton,
      );
    });
  }
  return pageStory({ path, handlers: [stall], act, shows: 'Loading' });
}

export const failedStory = (path: string, route: Target): StoryObj =>
  pageStory({ path, handlers: [fails(route)], shows: MOCK_REQUEST_ID });

export const readOnlyStory = (path: string): StoryObj =>
  pageStory({ path, data: { permissions: READ_ONLY }, shows: /You need the permission/ });

function PartProviders({ children }: { children: ReactNode }): ReactNode {
  const [router] = useState(() => {
    const component = (): ReactNode => (
      <ConfirmProvider>
        <main className="isolate flex h-dvh flex-col gap-4 p-4">{children}</main>
        <Toaster />
      </ConfirmProvider>
    );
    return createRouter({ routeTree: createRootRoute({ component }), history: createMemoryHistory() });
  });
  const [queryClient] = useState(() => new QueryClient());
  return (
    <QueryClientProvider client={queryClient}>
      <RouterProvider router={router} />
    </QueryClientProvider>
  );
}

/** A story of one shared component, inside a router and the providers that it needs. */
export const partStory = (part: ReactNode, expectation: Expectation): StoryObj => ({
  render: () => <PartProviders>{part}</PartProviders>,
  play: createPlay(expectation),
});

export const forbiddenStory = (path: string): StoryObj =>
  pageStory({
    path,
    data: { permissions: ['organizations.read'] },
    shows: 'An owner or admin of the organization can help.',
  });
