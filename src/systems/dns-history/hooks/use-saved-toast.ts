import { useMutation } from '@tanstack/react-query';
import { toastFailure } from '@/components/controls/try-button';
import type { ZoneScope } from '@/lib/query/scope';
import { toast } from '@/lib/ui/toast';
import { summarizePtrs } from '@/systems/dns-plans';
import { keysAffectedByChange } from '@/systems/dns-zones';
import { dnsHistoryApi } from '../adapters/dns-history-api';
import type { UndoResult } from '../types';

const UNDO_TOAST_MS = 10_000;

/** `notes` are sentences about the change, such as the findings that it added. */
type SavedToast = (message: string, change: Pick<UndoResult, 'number' | 'ptr'>, notes?: string[]) => void;

const describe = (ptr: UndoResult['ptr'], notes: string[] = []): string | undefined =>
  [...notes, summarizePtrs(ptr) ?? ''].join(' ').trim() || undefined;

/** Returns a function that shows a toast for a saved change, with an Undo button. */
export function useSavedToast(scope: ZoneScope): SavedToast {
  const revert = useMutation({
    mutationFn: (number: number) => dnsHistoryApi.undo(scope.zone, { kind: 'revert', number }, {}),
    meta: { invalidates: keysAffectedByChange(scope) },
  }).mutateAsync;
  return (message, { number, ptr }, notes) => {
    if (number === null) return toast('Nothing was different, so nothing was saved.');
    const undo = (): void =>
      void revert(number).then(
        (undone) => toast('Undone.', { description: describe(undone.ptr, undone.warnings) }),
        toastFailure,
      );
    toast(message, {
      description: describe(ptr, notes),
      duration: UNDO_TOAST_MS,
      action: { label: 'Undo', onClick: undo },
    });
  };
}
