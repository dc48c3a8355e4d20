import { Mutex } from 'es-toolkit';
import { on } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { deserialize } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { codeOf, ValidationError } from '../../../modules/errors';
import type { ImportedFile, Upload } from './read-file';
import type { WorkerMessage } from './read-worker';

/** Starting a thread takes longer than reading a file of this size. */
const SMALL_BYTES = 200_000;
const MEMORY_MB = 1024;

/** Large files are read and planned one at a time, which bounds the memory that uploads can take. */
const oneAtATime = new Mutex();

function startWorker(workerData: Upload): Worker {
  const options = { workerData, resourceLimits: { maxOldGenerationSizeMb: MEMORY_MB } };
  if (import.meta.url.endsWith('.js')) return new Worker(new URL('read-worker.js', import.meta.url), options);
  // Before the build, the thread needs its own TypeScript loader.
  const source = JSON.stringify(new URL('read-worker.ts', import.meta.url));
  return new Worker(`import('tsx/esm/api').then(({ tsImport }) => tsImport(${source}, ${source}))`, {
    ...options,
    eval: true,
  });
}

async function readInWorker(upload: Upload): Promise<ImportedFile> {
  const worker = startWorker(upload);
  const sets: ImportedFile['sets'] = [];
  try {
    for await (const [received] of on(worker, 'message', { close: ['exit'] })) {
      const message: WorkerMessage = received;
      if ('error' in message) throw new ValidationError(message.details, message.error);
      if ('file' in message) return { ...message.file, sets };
      sets.push(...deserialize(message.sets));
      await nextTurn();
    }
    throw new Error('The thread that reads the file ended without a result.');
  } catch (error) {
    if (codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    throw new ValidationError([], 'Reading this file takes more than 1 GiB of memory. Split it, or use a zone file.');
  } finally {
    await worker.terminate();
  }
}

/** One `$GENERATE` can stand for a whole zone. Without its zero bytes, the word looks the same in every encoding. */
export const mayBeLarge = (bytes: Uint8Array): boolean =>
  bytes.length > SMALL_BYTES || /\$GENERATE/i.test(Buffer.from(bytes).toString('latin1').replaceAll('\0', ''));

/**
 * Reads a file and gives it to `work`. A large one is read in another thread, so that other requests go on meanwhile.
 * Do not call this inside a transaction, because it may wait for the `work` of other files.
 */
export async function withUpload<T>(upload: Upload, work: (file: ImportedFile) => Promise<T>): Promise<T> {
  // The parsers are loaded on first use, which makes the server start sooner.
  if (!mayBeLarge(upload.bytes)) return work((await import('./read-file')).readNamedFile(upload));
  await oneAtATime.acquire();
  try {
    return await work(await readInWorker(upload));
  } finally {
    oneAtATime.release();
  }
}
