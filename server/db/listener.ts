import { Client } from 'pg';
import { CHANNEL } from './database';

const RETRY_MS = 1000;

/** Keeps one connection listening, through restarts of the database. Returns what stops it. */
export async function keepListening(
  connectionString: string,
  onNotice: (payload: string) => void,
  onGap: () => void,
): Promise<() => Promise<void>> {
  let client: Client;
  let retry: NodeJS.Timeout | undefined;
  let isStopped = false;

  async function connect(): Promise<void> {
    client = new Client({ connectionString, keepAlive: true, connectionTimeoutMillis: 10_000 });
    client.on('notification', ({ payload }) => payload && onNotice(payload));
    client.on('error', () => {});
    client.on('end', reconnect);
    await client.connect();
    await client.query(`listen ${CHANNEL}`);
  }

  function reconnect(): void {
    clearTimeout(retry);
    // The gap is told once it is over, so that what listeners then fetch leaves nothing out.
    if (!isStopped) retry = setTimeout(() => void connect().then(onGap, reconnect), RETRY_MS);
  }

  await connect();
  return async () => {
    isStopped = true;
    clearTimeout(retry);
    await client.end();
  };
}
