import { Socket } from 'node:net';
import { noop } from 'es-toolkit';
import type { Logger } from '../modules/logger';
import { openSession, type Session, type SessionOptions, silenceError } from './session';

const CONNECT_MS = 10_000;
const KEEP_ALIVE_MS = 10_000;

export interface Watchdog extends SessionOptions {
  close(): Promise<void>;
}

/**
 * Statements have no time limit, because an import, a migration, a backup or a wait for a lock can take any time.
 * Instead one session keeps asking whether the server answers at all. While it does not, every connection that was made
 * with the returned `config` is cut, which fails its statement.
 */
export function startWatchdog(connectionString: string, log: Logger, beatMs: number): Watchdog {
  const common = { connectionString, keepAlive: true, keepAliveInitialDelayMillis: KEEP_ALIVE_MS };
  const sockets = new Set<Socket>();
  let session: Session | undefined;
  let isSilent = false;

  function stream(): Socket {
    const socket = new Socket();
    sockets.add(socket);
    return socket.on('close', () => sockets.delete(socket));
  }

  function cutAll(): void {
    // A socket that a client has not dialled yet has no listener for the error.
    for (const socket of sockets) socket.on('error', noop).destroy(silenceError());
  }

  function watch(): void {
    session = openSession({ config: common, beatMs }, (wasSilent) => {
      if (wasSilent && !isSilent) log.warn('The database does not answer, so its connections are closed');
      // A refusal, such as that of a server with too many connections, is no reason to end the others' work.
      [session, isSilent] = [undefined, wasSilent];
      if (!wasSilent) return;
      cutAll();
      watch();
    });
    session.query('select 1').then(() => (isSilent = false), noop);
  }

  watch();
  const timer = setInterval(() => {
    if (isSilent) cutAll();
    if (!session) watch();
  }, beatMs).unref();

  return {
    config: { ...common, connectionTimeoutMillis: CONNECT_MS, stream },
    beatMs,
    async close() {
      clearInterval(timer);
      await session?.close();
      // A pool does not wait for its connections to close, and a silent server would keep them open.
      for (const socket of sockets) socket.unref();
    },
  };
}
