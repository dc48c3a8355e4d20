import { getInstanceRoute } from '@contract/routes/session';
import { createAtom } from '@xstate/store';
import { apiUrl } from '../config';

export type Connection = 'connected' | 'offline' | 'unreachable';

const PROBE_MS = 2000;

/** Based on failed requests, not only on `navigator.onLine`, because a portal on localhost works without a network. */
export const connection = createAtom<Connection>('connected');

const disconnectedState = (): Connection => (navigator.onLine ? 'unreachable' : 'offline');

async function probe(): Promise<void> {
  const isBack = await fetch(apiUrl(getInstanceRoute, {}), { signal: AbortSignal.timeout(5000) }).then(
    ({ status }) => status < 500,
    () => false,
  );
  connection.set(isBack ? 'connected' : disconnectedState());
  if (!isBack) setTimeout(() => void probe(), PROBE_MS);
}

/** Marks the connection as lost, and polls the API until it responds again. */
export function reportUnreachable(): void {
  if (connection.get() !== 'connected') return;
  connection.set(disconnectedState());
  setTimeout(() => void probe(), PROBE_MS);
}

/** Returns a function that unsubscribes. */
export function onReconnect(listener: () => void): () => void {
  const subscription = connection.subscribe((state) => {
    if (state === 'connected') listener();
  });
  return () => subscription.unsubscribe();
}
