import type { Services } from '../../../context';
import { AppError, ControlPlaneError } from '../../../modules/errors';
import type { QueueWorker } from '../../core/jobs/workers';
import { announcePublication } from '../../dns/outbox/queue';
import type { Target } from '../powerdns/target';
import { isRetry, isUnblocked, type PublishJob } from './jobs';
import { publishZone } from './publish-zone';

type Dependencies = Pick<Services, 'log' | 'monitoring' | 'metrics'> & {
  onPublished: (zone: string, jobs: PublishJob[]) => void;
};

const reasonFor = (error: unknown): string =>
  error instanceof AppError ? error.message : 'The portal failed while publishing. Its log has the cause.';

/** Zones are published one at a time unless one is slow, because PowerDNS on SQLite cannot write in parallel. */
export const publisher = (target: Target, { log, monitoring, metrics, onPublished }: Dependencies): QueueWorker => ({
  kind: 'publish',
  slots: 8,
  longestBackoffMs: 30_000,
  takesOwnJobs: true,
  isReady: () => isUnblocked(target.servers.silentAsJson),

  async run(zone) {
    const jobs = await publishZone(target, zone);
    if (jobs.length > 0) onPublished(zone, jobs);
    for (const { requestId, createdAt } of jobs.filter((job) => !isRetry(job))) {
      const lag = Date.now() - createdAt.getTime();
      log.info({ requestId, zone, lag }, 'Published');
      metrics?.countPublication(lag / 1000);
    }
  },

  describeFailure(error, attempts) {
    // A single dropped connection or busy database is not shown to users. A refusal by PowerDNS is shown at once.
    const isRefusal = error instanceof ControlPlaneError && (error.upstreamStatus ?? 500) < 500;
    return isRefusal || attempts > 1 ? reasonFor(error) : null;
  },

  async onFailure({ key: zone, error, attempts, jobs }) {
    const err = error instanceof AppError ? undefined : error;
    // The first failure is logged for every request. Later failures are logged only for the last few requests, so that
    // an outage does not flood the log.
    const logged = [...jobs.filter((job) => job.attempts === 1), ...jobs.slice(-10)];
    for (const requestId of new Set(logged.map((job) => job.requestId)))
      log.warn({ requestId, zone, reason: reasonFor(error), attempts, err }, 'Publishing failed');
    monitoring.report(error, { zone });
    await announcePublication(target.db, zone);
  },
});
