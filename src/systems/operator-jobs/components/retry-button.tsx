import type { ReactNode } from 'react';
import { TryButton } from '@/components/controls/try-button';
import { toast } from '@/lib/ui/toast';
import { useRetryJobs } from '../hooks/use-retry-jobs';
import { KIND_LABELS } from '../lib/labels';
import type { JobRetry } from '../types';

export function RetryButton({ which }: { which: JobRetry }): ReactNode {
  const { mutateAsync } = useRetryJobs();
  const isOne = which.key !== undefined;
  const text = isOne ? 'Retry' : 'Retry all';
  async function retry(): Promise<void> {
    await mutateAsync(which);
    toast(isOne ? 'The job is being tried again.' : 'The failing jobs are being tried again.');
  }
  return (
    <TryButton
      className="h-6! px-2!"
      aria-label={`${text}: ${[KIND_LABELS[which.kind], which.key].filter(Boolean).join(', ')}`}
      onPress={retry}
    >
      {text}
    </TryButton>
  );
}
