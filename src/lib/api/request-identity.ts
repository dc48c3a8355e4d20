import { useState } from 'react';
import { hasStatus, isRefusal } from './api-error';

/** `crypto.randomUUID` exists only over HTTPS, and a portal on a private network may use plain HTTP. */
const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, '0')).join('');

const THIS_TAB = randomId();

/** A write's request ID starts with the tab's ID, so the tab can recognize the events that it caused. */
export const newRequestId = (): string => `${THIS_TAB}-${randomId()}`;

export const isOwnRequest = (requestId: string | undefined): boolean => requestId?.startsWith(THIS_TAB) ?? false;

export type WriteHeaders = Record<string, string>;

type Idempotently = <T>(write: unknown, send: (headers: WriteHeaders) => Promise<T>) => Promise<T>;

/**
 * Returns a function that sends a write under an `Idempotency-Key`. The same write reuses its key until the API has
 * accepted or rejected it, so a retry after a lost reply returns the first result and makes no second change. The keys
 * end with the component. The same write in a form that is opened later is a new change.
 */
export function useIdempotency(): Idempotently {
  const [pendingKeys] = useState(() => new Map<string, string>());
  return async (write, send) => {
    const signature = JSON.stringify(write);
    const key = pendingKeys.get(signature) ?? randomId() + randomId();
    pendingKeys.set(signature, key);
    try {
      const result = await send({ 'idempotency-key': key });
      pendingKeys.delete(signature);
      return result;
    } catch (error) {
      // Keep the key after a 401 or 429, because an earlier attempt may already have been applied.
      if (isRefusal(error) && !hasStatus(error, 401) && !hasStatus(error, 429)) pendingKeys.delete(signature);
      throw error;
    }
  };
}
