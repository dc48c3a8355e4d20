import { useQuery } from '@tanstack/react-query';
import type { SetKey } from '@contract/dns/record-sets';
import { useZoneScope } from '@/lib/query/scope';
import { pendingEditsOptions } from '../lib/query-options';
import type { PendingEdit } from '../types';

/** What a change request is about to do to a record set of the current zone. Undefined too if that cannot be loaded. */
export const usePendingEdit = ({ name, type }: SetKey): PendingEdit | undefined =>
  useQuery({
    ...pendingEditsOptions(useZoneScope()),
    select: (edits) => edits.find((edit) => edit.name === name && edit.type === type),
    // Every row of the table uses this query, so a row that scrolls into view must not repeat a failed one.
    retryOnMount: false,
  }).data;
