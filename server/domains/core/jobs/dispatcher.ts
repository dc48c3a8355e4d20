import { sql, type SQL } from 'drizzle-orm';
import type { Foundations } from '../../../context';
import { jobs } from '../../../db/tables/jobs';
import type { Metrics } from '../../../modules/metrics';
import { logFailure, recordFailure, withinTimeLimit } from './attempt';
import { completeJobs, hasKey, unlessLocked } from './queue';
import type { QueueWorker } from './workers';

/** A key whose jobs are due. */
export interface DueKey {
  key: string;
  attempts: number;
  /** The process that last ran these jobs may have died. */
  isMarkedRunning: boolean;
}

/** A run that lasts longer than this is shown as running, and lets the next one start. */
const SLOW_MS = 1000;

/** Starts the runs of one worker. Each worker has its own slots, so no kind of job waits for another. */
export class Dispatcher {
  readonly #dependencies: Foundations & { metrics?: Metrics };
  readonly #worker: QueueWorker;
  readonly #onIdle: () => void;
  readonly #runs = new Map<string, { isSlow: boolean; isRetry: boolean; ended: Promise<void> }>();
  #due: DueKey[] = [];
  #mayHaveMore = false;
  #isStopped = false;

  /** `onIdle` is called when there may be due jobs that the last offer did not have. */
  constructor(dependencies: Foundations & { metrics?: Metrics }, worker: QueueWorker, onIdle: () => void) {
    this.#dependencies = dependencies;
    this.#worker = worker;
    this.#onIdle = onIdle;
  }

  offer(due: DueKey[], isComplete: boolean): void {
    this.#due = due.filter(({ key }) => !this.#runs.has(key));
    // A key that is running may have gained jobs since its run began.
    this.#mayHaveMore = !isComplete || this.#due.length < due.length;
    this.#startRuns();
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    await Promise.all([...this.#runs.values()].map(({ ended }) => ended));
  }

  #startRuns(): void {
    const { atOnce = 1, slots = 3 } = this.#worker;
    while (!this.#isStopped && this.#runs.size < slots) {
      const runs = [...this.#runs.values()];
      const [next] = this.#due;
      // Retries come last and get only some of the slots, so that failing jobs cannot block the others.
      const mayRetry = runs.filter(({ isRetry }) => isRetry).length < Math.ceil(slots / 3);
      if (!next || runs.filter(({ isSlow }) => !isSlow).length >= atOnce || (next.attempts > 0 && !mayRetry)) return;
      this.#due.shift();
      this.#runs.set(next.key, { isSlow: false, isRetry: next.attempts > 0, ended: this.#attempt(next) });
    }
  }

  async #attempt({ key, attempts, isMarkedRunning }: DueKey): Promise<void> {
    const { kind } = this.#worker;
    const { database } = this.#dependencies;
    const report = (error: unknown): void => logFailure(this.#dependencies, error, { job: kind, key });
    let [hasRun, isMarked] = [false, isMarkedRunning];
    let marking = Promise.resolve();
    const slowTimer = setTimeout(() => {
      const run = this.#runs.get(key);
      if (run) run.isSlow = true;
      isMarked = true;
      marking = this.#markRunning(key, sql`now() - interval '1 second'`).catch(report);
      this.#startRuns();
    }, SLOW_MS);

    try {
      const work = database.ifUnlocked(`${kind} ${key}`, async () => {
        hasRun = true;
        await this.#run(key);
      });
      await withinTimeLimit(this.#worker, work).finally(() => clearTimeout(slowTimer));
      await marking;
      if (hasRun && isMarked) await this.#markRunning(key, null);
    } catch (error) {
      await marking;
      if (!this.#isStopped)
        await recordFailure(this.#dependencies, this.#worker, { key, error, attempts: attempts + 1 }).catch(report);
    }
    this.#runs.delete(key);
    this.#startRuns();
    if (hasRun && this.#mayHaveMore && this.#due.length === 0) this.#onIdle();
  }

  async #run(key: string): Promise<unknown> {
    const { db } = this.#dependencies.database;
    if (this.#worker.takesOwnJobs) return this.#worker.run(key, []);
    // Another instance may have run these jobs since they were offered.
    const taken = await db.select().from(jobs).where(hasKey(this.#worker.kind, key)).orderBy(jobs.id);
    if (taken.length > 0) await this.#worker.run(key, taken);
    return completeJobs(db, taken);
  }

  async #markRunning(key: string, startedAt: SQL | null): Promise<void> {
    const { db } = this.#dependencies.database;
    await db
      .update(jobs)
      .set({ startedAt })
      .where(unlessLocked(db, hasKey(this.#worker.kind, key)));
  }
}
