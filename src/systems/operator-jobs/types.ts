import type { JobsQuery, JobSummary } from '@contract/jobs';

export type { JobGroup, JobKind, JobRetry, JobState, JobSummary } from '@contract/jobs';

export type KindSummary = JobSummary['kinds'][number];
export type JobFilter = Pick<JobsQuery, 'search' | 'kind' | 'state'>;
