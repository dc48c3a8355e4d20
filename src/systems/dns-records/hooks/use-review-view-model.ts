import { useQueries } from '@tanstack/react-query';
import { setId } from '@contract/dns/record-sets';
import { ApiError, hasStatus } from '@/lib/api/api-error';
import { useZoneScope } from '@/lib/query/scope';
import { plural } from '@/lib/ui/plural';
import { offerReview } from '@/lib/ui/review-offer';
import { useSavedToast } from '@/systems/dns-history';
import { type Plan, type PlanViewModel, usePlan } from '@/systems/dns-plans';
import { recordChangesApi } from '../adapters/record-changes-api';
import { editOf } from '../lib/draft';
import { proposalFor } from '../lib/edits';
import { recordSetOptions } from '../lib/query-options';
import type { ChangeResult, Conflict, SetData } from '../types';
import { useChangeRecords } from './use-change-records';
import { type DraftView, useDraft } from './use-draft';

type DraftConflict = Conflict & { mine: SetData };

interface ReviewViewModel {
  draft: DraftView;
  plan: PlanViewModel<Plan, ChangeResult, string>;
  conflicts: DraftConflict[];
  /** The API's errors about individual sets. */
  refusals: { id: string; message: string }[];
  /** A failure that is not about a particular set. */
  error: Error | null;
  recheck: () => void;
  /** Opens the draft as a new change request. Its edits leave the draft once the request is created. */
  propose: () => void;
}

export function useReviewViewModel(onApplied: () => void): ReviewViewModel {
  const scope = useZoneScope();
  const draft = useDraft();
  const change = useChangeRecords(scope).mutateAsync;
  const toastSaved = useSavedToast(scope);
  const edits = draft.staged.map(editOf);
  const unstage = (): void => draft.send.unstage({ ids: edits.map(setId) });
  const plan = usePlan({
    key: edits,
    enabled: edits.length > 0,
    preview: (signal) => recordChangesApi.preview(scope.zone, edits, signal),
    apply: ({ query }, message: string) => change({ edits, message, query }),
    onApplied(result) {
      toastSaved(`Applied ${plural(edits.length, 'edit')}.`, result);
      unstage();
      onApplied();
    },
  });

  const { previewError } = plan;
  const rejected = (previewError instanceof ApiError ? previewError.details : []).flatMap(({ field, message }) => {
    const entry = draft.staged[Number(field.split('.')[1])];
    return entry ? [{ entry, message }] : [];
  });
  const conflicting = hasStatus(previewError, 409) ? rejected.map(({ entry }) => entry) : [];
  const latest = useQueries({
    queries: conflicting.map(({ set }) => ({ ...recordSetOptions(scope, set), staleTime: 0 })),
  });

  return {
    draft,
    plan,
    conflicts: conflicting.flatMap(({ set, base }, index) => {
      const theirs = latest[index]?.data;
      return theirs === undefined ? [] : [{ key: set, base, theirs, alreadyExists: !base, mine: set }];
    }),
    refusals: conflicting.length > 0 ? [] : rejected.map(({ entry, message }) => ({ id: setId(entry.set), message })),
    error: rejected.length > 0 ? (latest.find(({ error }) => error)?.error ?? null) : previewError,
    recheck() {
      plan.recheck();
      for (const query of latest) void query.refetch();
    },
    propose: () => offerReview({ proposal: proposalFor(scope.zone, edits), message: draft.message, onSent: unstage }),
  };
}
