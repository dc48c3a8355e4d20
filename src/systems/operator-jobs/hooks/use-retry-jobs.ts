import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { operatorJobsApi } from '../adapters/operator-jobs-api';
import { operatorJobKeys } from '../lib/query-keys';
import type { JobRetry } from '../types';

export const useRetryJobs = (): UseMutationResult<void, Error, JobRetry> =>
  useMutation({
    mutationFn: (which) => operatorJobsApi.retry(which),
    meta: { invalidates: [operatorJobKeys.affectedByRetry] },
  });
