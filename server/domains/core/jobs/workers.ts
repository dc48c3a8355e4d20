import type { SQL, SQLWrapper } from 'drizzle-orm';
import type { JobKind } from '../../../contract/jobs';
import type { Job } from '../../../db/tables/jobs';

interface WorkerBase {
  kind: JobKind;
  /** After this long, a run counts as failed and frees its slot. It keeps its key until it really ends. */
  timeoutMs?: number;
  /** The wait before a retry doubles with each failure, up to this. */
  longestBackoffMs?: number;
}

export interface Failure {
  key: string;
  error: unknown;
  /** Including this one. */
  attempts: number;
  jobs: Job[];
}

/** Runs the jobs of one kind. A job may run again after a crash, so `run` must be safe to repeat. */
export interface QueueWorker extends WorkerBase {
  /** Gets all the jobs with one key, which are deleted when it returns. No two runs for a key overlap. */
  run(key: string, jobs: Job[]): Promise<unknown>;
  /** `run` is given no jobs, and reads and deletes them itself. */
  takesOwnJobs?: boolean;
  /** Holds back the jobs that do not match. */
  isReady?(): SQL;
  /** For work that follows from stored state, such as a due time: a query for the keys that need a job. */
  finds?: { everyMs: number; keys(): SQLWrapper };
  /** How many runs start together. One that is slow makes way for the next, up to `slots` in all. */
  atOnce?: number;
  slots?: number;
  /** The jobs are dropped after this many failures. Without it, they are retried until they succeed. */
  mostAttempts?: number;
  /** The reason to store with the failed jobs. */
  describeFailure?(error: unknown, attempts: number): string | null;
  /** Replaces the runner's own log line. */
  onFailure?(failure: Failure): Promise<void>;
}

/** Work that every instance repeats. It has a job only while it is failing. */
export interface PeriodicWorker extends WorkerBase {
  pauseMs(): number;
  run(): Promise<unknown>;
}

export type JobWorker = QueueWorker | PeriodicWorker;

export const DEFAULT_TIMEOUT_MS = 10 * 60_000;

export const backoffMs = (attempts: number, longestMs: number = 5 * 60_000): number =>
  Math.min(125 * 2 ** attempts, longestMs);
