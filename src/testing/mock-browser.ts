import { delay, http } from 'msw';
import { setupWorker } from 'msw/browser';
import { mockApi } from './mock-api';
import { route } from './mock-http';

/** For `npm run dev:mock`. Replies take a moment, so that loading and optimistic states can be seen. */
export async function startMockApi(): Promise<void> {
  await setupWorker(
    http.all(route('*'), () => delay(150)),
    ...mockApi(),
  ).start({ onUnhandledRequest: 'bypass', quiet: true });
}
