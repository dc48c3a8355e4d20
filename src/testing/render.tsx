import { render, screen, within } from '@testing-library/react';
import { type UserEvent, userEvent } from '@testing-library/user-event';
import { noop } from 'es-toolkit';
import type { HttpHandler } from 'msw';
import { App } from '@/app/app';
import type { Portal } from '@/app/create-portal';
import { createMemoryPortal } from './memory-portal';
import { mockApi, type MockOptions } from './mock-api';
import { intercept, type Target } from './mock-http';
import { server } from './mock-server';

/** Opens the whole portal at `path`, over the mock API. */
export function renderPortal(
  path: string,
  data?: MockOptions,
  ...handlers: HttpHandler[]
): Portal & { user: UserEvent } {
  server.use(...handlers, ...mockApi(data));
  const portal = createMemoryPortal(path);
  // Stops React from printing the errors that a boundary catches. Tests assert those themselves.
  render(<App {...portal} />, { onCaughtError: noop });
  return { ...portal, user: userEvent.setup({ delay: null }) };
}

interface HeldRequest {
  request: Request;
  /** With no response, the mock API answers as usual. */
  release: (response?: Response) => void;
}

/** Keeps each request to these routes pending until the test calls its `release`. */
export function hold(...targets: Target[]): HeldRequest[] {
  const held: HeldRequest[] = [];
  for (const target of targets)
    server.use(
      intercept(
        target,
        ({ request }) => new Promise<Response | undefined>((release) => held.push({ request, release })),
      ),
    );
  return held;
}

/** Records every request from now on, except those for the event stream. */
export function watchRequests(): Request[] {
  const requests: Request[] = [];
  server.events.on(
    'request:start',
    ({ request }) => request.url.includes('/api/events') || requests.push(request.clone()),
  );
  return requests;
}

export const findButton = (name: string | RegExp): Promise<HTMLElement> => screen.findByRole('button', { name });

export const findPanel = async (): Promise<ReturnType<typeof within>> => within(await screen.findByRole('dialog'));

export const findConfirmation = async (): Promise<ReturnType<typeof within>> =>
  within(await screen.findByRole('alertdialog'));

/** The body of the last write among the requests that `watchRequests` recorded. */
export const lastWrite = (requests: Request[]): Promise<unknown> | undefined =>
  requests.findLast(({ method }) => method !== 'GET')?.json();
