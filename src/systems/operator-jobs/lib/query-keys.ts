import type { JobFilter } from '../types';

export const operatorJobKeys = {
  /** A retry also changes the publishing backlog and the operators' log. */
  affectedByRetry: ['operator'] as const,
  summary: ['operator', 'jobs', 'summary'] as const,
  list: (filter: JobFilter) => ['operator', 'jobs', 'list', filter] as const,
};
