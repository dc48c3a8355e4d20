import { JOB_KINDS } from '@contract/jobs';
import { getJobSummaryRoute, listJobsRoute, retryJobsRoute } from '@contract/routes/jobs';
import { remove } from 'es-toolkit';
import type { HttpHandler } from 'msw';
import { failure, mock, page } from '@/testing/mock-http';
import type { JobGroup, JobKind, JobState, KindSummary } from '../types';

const inSeconds = (seconds: number): string => new Date(Date.now() + seconds * 1000).toISOString();

export const aJob = (kind: JobKind, key: string, more: Partial<JobGroup> = {}): JobGroup => ({
  id: `${kind} ${key}`,
  kind,
  key,
  state: 'waiting',
  count: 1,
  attempts: 0,
  error: null,
  since: inSeconds(-5),
  nextRunAt: inSeconds(-5),
  ...more,
});

const failing = (error: string, attempts: number): Partial<JobGroup> => ({
  state: 'failing',
  attempts,
  error,
  since: inSeconds(-2.5 * 3600),
  nextRunAt: inSeconds(290),
});

export const jobFixtures = (): JobGroup[] => [
  aJob('compare-zone', 'example.com', { state: 'running' }),
  aJob('mail', 'engineer@example.com', failing('The mail server did not take the mail: 421 Try again later', 12)),
  aJob('publish', 'example.com'),
  aJob('publish', 'shop.example', { ...failing('PowerDNS did not answer in time.', 3), count: 4 }),
  aJob('publish', 'xn--bcher-kva.example', failing('PowerDNS did not answer in time.', 1)),
];

function summarize(kind: JobKind, all: JobGroup[]): KindSummary {
  const jobs = all.filter((job) => job.kind === kind);
  const count = (state: JobState): number => jobs.filter((job) => job.state === state).length;
  const [oldest = null] = jobs.map(({ since }) => since).toSorted();
  return { kind, waiting: count('waiting'), running: count('running'), failing: count('failing'), oldest };
}

/** A job that is retried succeeds at once. */
export const operatorJobHandlers = (jobs: JobGroup[]): HttpHandler[] => [
  mock(getJobSummaryRoute, () => ({ kinds: JOB_KINDS.map((kind) => summarize(kind, jobs)) })),
  mock(listJobsRoute, ({ query }) =>
    page(
      query,
      jobs.filter(({ kind, state }) => kind === (query.kind ?? kind) && state === (query.state ?? state)),
    ),
  ),
  mock(retryJobsRoute, ({ body }) => {
    const done = remove(
      jobs,
      ({ kind, key, state }) => state === 'failing' && kind === body.kind && key === (body.key ?? key),
    );
    return done.length > 0
      ? undefined
      : failure('CONFLICT', 'No such job is failing. It may have succeeded meanwhile.');
  }),
];
