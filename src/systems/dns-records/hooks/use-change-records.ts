import { patchOne } from '@/lib/optimistic';
import type { Pages } from '@/lib/paging';
import type { ZoneScope } from '@/lib/scope';
import { type Action, useAction } from '@/lib/use-action';
import { outdatedByChange } from '@/systems/dns-zones';
import { dnsRecordsApi } from '../adapters/dns-records-api';
import { UNSAVED, withEdits } from '../lib/edits';
import { recordKeys } from '../lib/query-keys';
import type { ChangeResult, NewChange, RecordSet } from '../types';

/** Creates, edits and deletes are all one thing: a change. */
export const useChangeRecords = (scope: ZoneScope): Action<NewChange, ChangeResult> =>
  useAction({
    run: (change) => dnsRecordsApi.change(scope.zone, change),
    patches: ({ edits }, result) => [
      patchOne<Pages<RecordSet>>(recordKeys.lists(scope), (data, queryKey) => {
        if (result?.version === null) return data;
        const [type, search] = queryKey.slice(-2);
        // Only the API knows what a search matches, so a new set joins one with the refetch.
        return withEdits(data, edits, result?.version ?? UNSAVED, (set) => !search && (!type || type === set.type));
      }),
    ],
    invalidates: () => outdatedByChange(scope),
  });
