import { noop } from 'es-toolkit';
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { pipeline, Readable } from 'node:stream';
import { createGunzip, createGzip } from 'node:zlib';
import * as z from 'zod/mini';
import { codeOf, reasonOf, StartError } from '../../../modules/errors';

/*
 * A backup is gzipped JSON lines: a header, then batches of rows, then the SHA-256 of all earlier lines. Each table
 * comes before the tables that refer to it. PostgreSQL prints and parses the rows, so no precision is lost.
 */

export const FORMAT = { format: 'cloud-portal-backup', version: 1 } as const;

const kindSchema = z.object({ format: z.literal(FORMAT.format), version: z.number() });

const headerSchema = z.extend(kindSchema, {
  createdAt: z.string(),
  /** The number of migrations applied to the database. The rows match that schema. */
  migrations: z.int().check(z.positive()),
  /**
   * The secret that encrypts two-factor keys and DNSSEC keys. Included only if the server generated it, because then
   * the operator has no other copy.
   */
  secret: z.optional(z.string()),
});
export type Header = z.infer<typeof headerSchema>;

export interface Batch {
  table: string;
  /** A JSON array. */
  rows: string;
}

export const batchLine = ({ table, rows }: Batch): string => `{"table":"${table}","rows":${rows}}`;

const checksumLine = (sha256: string): string => JSON.stringify({ sha256 });

/** Appends the checksum to the lines and compresses them. */
export function pack(lines: AsyncIterable<string>): Readable {
  async function* withChecksum(): AsyncGenerator<string> {
    const hash = createHash('sha256');
    for await (const line of lines) {
      hash.update(line);
      yield `${line}\n`;
    }
    yield `${checksumLine(hash.digest('hex'))}\n`;
  }
  return pipeline(Readable.from(withChecksum(), { objectMode: false }), createGzip(), noop);
}

function readHeader(line: string): Header {
  const json: unknown = JSON.parse(line);
  const { version } = kindSchema.parse(json);
  if (version > FORMAT.version) throw new StartError(TOO_NEW);
  return headerSchema.parse(json);
}

export const TOO_NEW = 'This backup was made by a later version of Cloud Portal. Restore it with that version.';

async function* unpack(path: string): AsyncGenerator<Header | Batch> {
  const damaged = (how: string): StartError => new StartError(`${path} is damaged: ${how}.`);
  const input = pipeline(createReadStream(path), createGunzip(), noop);
  const hash = createHash('sha256');
  let section: 'header' | 'rows' | 'end' = 'header';
  try {
    for await (const line of createInterface({ input })) {
      const [start, table] = /^\{"table":"(\w+)","rows":/.exec(line) ?? [];
      if (section === 'header') yield readHeader(line);
      else if (section === 'rows' && start && table) yield { table, rows: line.slice(start.length, -1) };
      else if (section === 'end' || line !== checksumLine(hash.copy().digest('hex')))
        throw damaged('its checksum does not match');
      section = section === 'header' || start ? 'rows' : 'end';
      hash.update(line);
    }
  } catch (error) {
    if (error instanceof StartError) throw error;
    if (codeOf(error)?.startsWith('E')) throw new StartError(`${path} cannot be read: ${reasonOf(error)}`);
    throw section === 'header'
      ? new StartError(`${path} is damaged, or is not a Cloud Portal backup.`)
      : damaged(reasonOf(error));
  } finally {
    input.destroy();
  }
  if (section !== 'end') throw damaged('it is truncated');
}

/** Reads the whole file and returns its header, so that a damaged file is rejected before anything changes. */
export async function verifyBackup(path: string): Promise<Header> {
  let header: unknown;
  for await (const part of unpack(path)) header ??= part;
  return headerSchema.parse(header);
}

export async function* batchesOf(path: string): AsyncGenerator<Batch> {
  for await (const part of unpack(path)) if ('table' in part) yield part;
}
