import { delay } from 'msw';
import { setupWorker } from 'msw/browser';
import { mockApi } from './mock-api';
import { interceptAll } from './mock-http';

/** For `npm run dev:mock`. Replies take a moment, so that loading and optimistic states can be seen. */
export async function startMockApi(): Promise<void> {
  await setupWorker(
    interceptAll(() => delay(150)),
    ...mockApi(),
  ).start({ onUnhandledRequest: 'bypass', quiet: true });
}
