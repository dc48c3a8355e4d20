import { useState } from 'react';
import { toUnicode } from '@contract/dns/idn';
import { setId } from '@contract/dns/record-sets';
import { hasStatus, validationError } from '@/lib/api/api-error';
import { useZoneScope } from '@/lib/query/scope';
import { offerReview } from '@/lib/ui/review-offer';
import { toast } from '@/lib/ui/toast';
import { useSavedToast } from '@/systems/dns-history';
import { useCurrentZone } from '@/systems/dns-zones';
import { deletionOf, proposalFor } from '../lib/edits';
import type { RecordSet } from '../types';
import { useChangeRecords } from './use-change-records';
import { useLatestSet } from './use-records';

interface DeleteRecord {
  /** The version that is deleted. If someone has changed the set, `remove` fails and this becomes their version. */
  set: RecordSet;
  /** In a zone that requires review, this offers a change request instead. */
  remove: () => Promise<void>;
}

export function useDeleteRecord(opened: RecordSet): DeleteRecord {
  const scope = useZoneScope();
  const { requireReview } = useCurrentZone();
  const change = useChangeRecords(scope).mutateAsync;
  const toastSaved = useSavedToast(scope);
  const latest = useLatestSet(scope);
  const [set, setSet] = useState(opened);

  async function remove(): Promise<void> {
    const [id, edits] = [toUnicode(setId(set)), [deletionOf(set)]];
    if (requireReview) return offerReview({ proposal: proposalFor(scope.zone, edits) });
    try {
      return toastSaved(`Deleted ${id}.`, await change({ edits }));
    } catch (error) {
      if (!hasStatus(error, 409)) throw error;
      const theirs = await latest(set);
      if (!theirs) return toast(`Someone else has already deleted ${id}.`);
      setSet(theirs);
      throw validationError(`Someone has changed ${id}, so it was not deleted. Its values are now as shown above.`);
    }
  }

  return { set, remove };
}
