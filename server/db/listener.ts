import { noop } from 'es-toolkit';
import { CHANNEL } from './database';
import { openSession, type Session, type SessionOptions } from './session';

const RETRY_MS = 1000;

/** Keeps one connection listening, and reconnects if it is lost or silent. Returns a function that stops it. */
export async function keepListening(
  options: SessionOptions,
  onNotification: (payload: string) => void,
  onReconnect: () => void,
): Promise<() => Promise<void>> {
  let session: Session;
  let retry: NodeJS.Timeout | undefined;

  async function connect(): Promise<void> {
    session = openSession(options, () => {
      // Call `onReconnect` only once the connection is listening again, so that subscribers who refetch miss nothing.
      retry = setTimeout(() => void connect().then(onReconnect, noop), RETRY_MS);
    });
    session.client.on('notification', ({ payload }) => payload && onNotification(payload));
    await session.query(`listen ${CHANNEL}`);
  }

  async function stop(): Promise<void> {
    clearTimeout(retry);
    await session.close();
  }

  try {
    await connect();
  } catch (error) {
    await stop();
    throw error;
  }
  return stop;
}
