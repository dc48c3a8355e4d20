import { setId } from '@contract/dns/record-sets';
import { validationError } from '@/lib/api/api-error';
import { useZoneScope } from '@/lib/query/scope';
import { toStaged } from '../lib/draft';
import { baseOfAddition, merged } from '../lib/merging';
import type { RecordSet, SetData, SetKey } from '../types';
import { useDraft } from './use-draft';
import { useLatestSet } from './use-records';

/**
 * Puts a form's set into the draft. `opened` is the set that the form started from, and `row` is its saved version. The
 * values of a new or renamed record are added to those that its name already has.
 */
export function useStageRecord(
  opened: SetKey | undefined,
  row: RecordSet | undefined,
): (set: SetData, shown: RecordSet | null) => Promise<void> {
  const { byId, send } = useDraft();
  const latest = useLatestSet(useZoneScope());
  return async (set, shown) => {
    if (opened && setId(opened) === setId(set)) return send.stage({ entries: [toStaged(row, set)] });
    // A draft can be written offline. Its review then finds the conflict.
    const saved = await latest(set).catch(() => shown);
    const theirs = byId.get(setId(set))?.set ?? saved;
    const added = theirs?.values.length ? merged(set, { base: baseOfAddition(shown), theirs }) : set;
    if (!added)
      throw validationError(
        `${setId(set)} already exists, and this cannot be added to it. Edit that row instead.`,
        'name',
      );
    const removal = opened ? [toStaged(row, { ...set, name: opened.name, type: opened.type, values: [] })] : [];
    send.stage({ entries: [toStaged(saved ?? undefined, added), ...removal] });
  };
}
