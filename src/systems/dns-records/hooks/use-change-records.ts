import type { UseMutationResult } from '@tanstack/react-query';
import { useIdempotency } from '@/lib/api/request-identity';
import { updateLists } from '@/lib/query/optimistic';
import type { ZoneScope } from '@/lib/query/scope';
import { useOptimisticMutation } from '@/lib/query/use-optimistic-mutation';
import type { Confirmed } from '@/systems/dns-plans';
import { keysAffectedByChange } from '@/systems/dns-zones';
import { recordChangesApi } from '../adapters/record-changes-api';
import { UNSAVED, withEdits } from '../lib/edits';
import { recordsOptions } from '../lib/query-options';
import type { ChangeResult, NewChange } from '../types';

interface RecordsChange extends NewChange, Pick<Confirmed, 'query'> {
  /** Runs first, while the table already shows the change. If it throws, nothing is sent. */
  check?: () => Promise<void>;
}

/** Saves a change, which can create, edit and delete record sets. `query` ties it to a preview. */
export function useChangeRecords(scope: ZoneScope): UseMutationResult<ChangeResult, Error, RecordsChange> {
  const idempotently = useIdempotency();
  return useOptimisticMutation({
    async mutationFn({ query, check, ...change }) {
      await check?.();
      return idempotently([change, query], (headers) =>
        recordChangesApi.change(scope.zone, change, { query, headers }),
      );
    },
    updates: ({ edits }, result) => [
      updateLists(recordsOptions(scope, {}), (data, { type, search }) => {
        if (result?.version === null) return data;
        // Only the API knows what a search matches, so a new set appears in search results only after the refetch.
        return withEdits(data, edits, result?.version ?? UNSAVED, (set) => !search && (!type || type === set.type));
      }),
    ],
    meta: { invalidates: keysAffectedByChange(scope) },
  });
}
