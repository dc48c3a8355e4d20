import { useMutation, useQuery } from '@tanstack/react-query';
import { useId, useRef } from 'react';
import { hasStatus, isRefusal, validationError } from '@/lib/api/api-error';
import { useIdempotency } from '@/lib/api/request-identity';
import { OutdatedPreviewError } from '../lib/plans';
import { previewOptions } from '../lib/query-options';
import type { Plan, PlannedChange } from '../types';

export interface PlanViewModel<Preview extends Plan = Plan, Result = unknown, Input = void> {
  /** Undefined while it loads, and if the API refuses the change. */
  preview: Preview | undefined;
  previewError: Error | null;
  isChecking: boolean;
  recheck: () => void;
  /** Applies exactly what `preview` shows. If that is out of date, this fails and `preview` is replaced. */
  apply: (input: Input) => Promise<Result>;
  isApplying: boolean;
  /** Why the last `apply` failed. */
  failure: Error | null;
}

/** Previews a change, and applies exactly that. Every preview in the portal goes through this hook. */
export function usePlan<Preview extends Plan, Result, Input = void>(
  change: PlannedChange<Preview, Result, Input>,
): PlanViewModel<Preview, Result, Input> {
  const { data, error: previewError, isFetching, refetch } = useQuery(previewOptions(useId(), change));
  const preview = previewError ? undefined : data;
  const idempotently = useIdempotency();
  const mayBeApplied = useRef(false);

  async function apply(input: Input): Promise<Result> {
    if (!preview) throw validationError('Wait for the preview.');
    const { digest } = preview;
    try {
      return await idempotently([digest, input], (headers) =>
        change.apply({ query: { digest }, headers }, input, preview),
      );
    } catch (error) {
      mayBeApplied.current ||= !isRefusal(error);
      if (!hasStatus(error, 409)) throw error;
      const latest = await refetch();
      // If the preview is the same, the conflict has another cause, which the API's own message explains.
      if (!latest.error && latest.data?.digest === digest) throw error;
      throw new OutdatedPreviewError({ mayBeApplied: mayBeApplied.current });
    }
  }

  const {
    mutateAsync,
    isPending,
    error: failure,
  } = useMutation({
    mutationFn: apply,
    onSuccess: (result) => change.onApplied?.(result),
    meta: { invalidates: change.invalidates },
  });

  return {
    preview,
    previewError,
    isChecking: isFetching,
    recheck: () => void refetch(),
    apply: mutateAsync,
    isApplying: isPending,
    failure,
  };
}
