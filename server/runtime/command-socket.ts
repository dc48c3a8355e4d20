import { once } from 'node:events';
import { chmodSync, rmSync } from 'node:fs';
import { createServer, type IncomingMessage, request, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import type { Writable } from 'node:stream';
import { json, text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import * as z from 'zod/mini';
import type { Db } from '../db/database';
import { allMigrations, countApplied } from '../db/schema-history';
import { writeBackup } from '../domains/admin/backup/backup';
import { opensStoredKeys } from '../domains/admin/backup/stored-keys';
import { makeOperator } from '../domains/admin/operator/accounts';
import { issueResetLink } from '../domains/tenancy/identity/password-reset';
import { reasonOf, StartError } from '../modules/errors';
import type { Logger } from '../modules/logger';
import type { Settings } from '../modules/settings';
import { generatedAuthSecret } from './data-folder';

/*
 * Only one process can open the embedded database. So that a backup or a change to an account needs no downtime, the
 * running server accepts commands on a Unix socket in the data folder. Only the user that the server runs as can open the
 * socket.
 */

const commandSchema = z.union([
  z.object({ command: z.literal('backup') }),
  z.object({ command: z.literal('make-operator'), email: z.string() }),
  z.object({ command: z.literal('reset-password'), email: z.string(), endsTwoFactor: z.boolean() }),
]);
export type Command = z.infer<typeof commandSchema>;

export async function runCommand(db: Db, settings: Settings, input: Command, output: Writable): Promise<void> {
  if (input.command !== 'backup') {
    if ((await countApplied(db)) < allMigrations().length)
      throw new StartError('The database has not been migrated to this version yet. Start the server first.');
    return pipeline(
      [await (input.command === 'make-operator' ? makeOperator(db, input.email) : issueResetLink(db, settings, input))],
      output,
    );
  }
  const secret = generatedAuthSecret(settings);
  if (!(await opensStoredKeys(db, settings.AUTH_SECRET ?? secret)))
    throw new StartError(
      'The secret that encrypts two-factor and DNSSEC keys was not found. Use the same DATA_DIR and AUTH_SECRET as the server.',
    );
  return writeBackup(db, secret, output);
}

/** The operating system silently truncates a longer socket path. */
const MAX_SOCKET_PATH_BYTES = 103;

function socketPathOf({ DATA_DIR }: Settings): string | undefined {
  const path = join(DATA_DIR, 'orders');
  return Buffer.byteLength(path) <= MAX_SOCKET_PATH_BYTES ? path : undefined;
}

/** The data folder must be locked first. Returns a function that stops listening. */
export async function listenForCommands(db: Db, settings: Settings, log: Logger): Promise<() => unknown> {
  async function answer(incoming: IncomingMessage, reply: ServerResponse): Promise<void> {
    try {
      const input = commandSchema.parse(await json(incoming));
      await runCommand(db, settings, input, reply);
      log.info(input, 'Ran a command');
    } catch (error) {
      if (!(error instanceof StartError)) log.error({ err: error }, 'A command failed');
      if (reply.headersSent) reply.destroy();
      else reply.writeHead(400).end(reasonOf(error));
    }
  }

  // Without a timeout, a client that stops reading would block the database's only connection.
  const server = createServer((incoming, reply) => void answer(incoming, reply)).setTimeout(60_000);
  try {
    const path = socketPathOf(settings);
    if (!path) throw new Error('the path of DATA_DIR is too long for a socket');
    rmSync(path, { force: true });
    await once(server.listen(path), 'listening');
    chmodSync(path, 0o600);
  } catch (error) {
    log.warn(
      { reason: reasonOf(error) },
      'The backup, reset-password and make-operator commands will work only while this server is stopped',
    );
  }
  return () => server.close().closeAllConnections();
}

/** Sends a command to the running server. Returns false if no server is listening. */
export async function sendCommand(settings: Settings, input: Command, output: Writable): Promise<boolean> {
  const socketPath = socketPathOf(settings);
  if (!socketPath) return false;
  const reply = await new Promise<IncomingMessage | undefined>((resolve) =>
    request({ socketPath, method: 'POST', agent: false }, resolve)
      .on('error', () => resolve(undefined))
      .end(JSON.stringify(input)),
  );
  if (!reply) return false;
  if (reply.statusCode !== 200) throw new StartError(await text(reply));
  await pipeline(reply, output);
  return true;
}
