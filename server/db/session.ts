import { setTimeout as sleep } from 'node:timers/promises';
import { noop } from 'es-toolkit';
import { Client, type ClientConfig, type QueryResult, type QueryResultRow } from 'pg';

/** A session asks the server for an answer at every beat, and gives up after this many beats without one. */
const MOST_MISSED_BEATS = 4;

/**
 * PostgreSQL also waits two hours before it checks a connection. Until then it would keep the locks of one that the
 * portal has given up. These are not startup options, because poolers refuse those.
 */
export const SERVER_KEEP_ALIVE =
  'set tcp_keepalives_idle = 10; set tcp_keepalives_interval = 5; set tcp_keepalives_count = 4';

export const silenceError = (): Error =>
  Object.assign(new Error('The database does not answer.'), { code: 'ETIMEDOUT' });

export interface SessionOptions {
  config: ClientConfig;
  beatMs: number;
}

/** One lasting connection, for statements that never take long. */
export interface Session {
  client: Client;
  query<Row extends QueryResultRow>(text: string, values?: string[]): Promise<QueryResult<Row>>;
  close(): Promise<void>;
}

/** `onLost` is called once, if the connection fails, a statement fails, or the server is silent for too long. */
export function openSession({ config, beatMs }: SessionOptions, onLost: (wasSilent: boolean) => void): Session {
  const client = new Client(config);
  let missedBeats = 0;
  let isOver = false;
  // Beats are counted instead of time, so that a pause of this process is not taken for the server's silence.
  const heartbeat = setInterval(() => {
    if (missedBeats === MOST_MISSED_BEATS) lose(true);
    else if (missedBeats++ === 0) query('select 1').then(() => (missedBeats = 0), noop);
  }, beatMs).unref();

  function lose(wasSilent: boolean): void {
    if (isOver) return;
    isOver = true;
    clearInterval(heartbeat);
    client.connection.stream.destroy(wasSilent ? silenceError() : undefined);
    onLost(wasSilent);
  }

  client.on('error', () => lose(false));
  /** A connection runs one statement at a time. */
  let lastStatement: Promise<unknown> = client.connect();

  function query<Row extends QueryResultRow>(text: string, values?: string[]): Promise<QueryResult<Row>> {
    const statement = lastStatement.then(() => client.query<Row>(text, values));
    lastStatement = statement;
    statement.catch(() => lose(false));
    return statement;
  }
  query(SERVER_KEEP_ALIVE).catch(noop);

  return {
    client,
    query,
    async close() {
      isOver = true;
      clearInterval(heartbeat);
      await Promise.race([client.end(), sleep(beatMs, undefined, { ref: false })]);
      client.connection.stream.destroy();
    },
  };
}
