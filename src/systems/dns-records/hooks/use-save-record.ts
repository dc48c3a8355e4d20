import { useMutation } from '@tanstack/react-query';
import { isEqual } from 'es-toolkit';
import { useRef, useState } from 'react';
import { setId } from '@contract/dns/record-sets';
import { hasStatus, isRefusal, validationError } from '@/lib/api/api-error';
import type { ZoneScope } from '@/lib/query/scope';
import { useSavedToast } from '@/systems/dns-history';
import type { Plan } from '@/systems/dns-plans';
import { recordChangesApi } from '../adapters/record-changes-api';
import { deletionOf, describeSaved } from '../lib/edits';
import { baseOfAddition, merged } from '../lib/merging';
import type { Conflict, Edit, RecordSet, SetData, SetKey } from '../types';
import { useChangeRecords } from './use-change-records';
import { useLatestSet } from './use-records';

/** A change that was not saved yet, because it would break something. */
export interface Risk {
  set: SetData;
  plan: Plan;
}

interface SaveRecord {
  /** Resolves to false if it shows a risk instead. Saving the same set again accepts that risk. */
  save: (set: SetData, shown: RecordSet | null) => Promise<boolean>;
  /** Only checks the edits and returns them, for a change request. */
  check: (set: SetData, shown: RecordSet | null) => Promise<Edit[]>;
  risk?: Risk;
  conflict?: Conflict;
  /** Records that the user has seen the conflict, so that the next save may overwrite the other version. */
  acceptConflict: () => void;
}

interface Checked extends Risk {
  edits: Edit[];
}

const findingsOf = ({ changes }: Plan): Plan['changes'][number]['findings'] =>
  changes.flatMap(({ findings }) => findings);

/**
 * Saves a form's set based on the versions that the user has seen. A newer version causes a conflict. A new record's
 * values are added to those that its name already has. `shown` is that existing set, if the form has shown it.
 */
export function useSaveRecord(scope: ZoneScope, opened: RecordSet | undefined): SaveRecord {
  const change = useChangeRecords(scope).mutateAsync;
  const preview = useMutation({
    mutationFn: (edits: Edit[]) => recordChangesApi.preview(scope.zone, edits),
  }).mutateAsync;
  const latest = useLatestSet(scope);
  const toastSaved = useSavedToast(scope);
  const [original] = useState(opened);
  const [seen, setSeen] = useState(new Map<string, RecordSet | null>(original && [[setId(original), original]]));
  const [conflict, setConflict] = useState<Conflict>();
  const [risk, setRisk] = useState<Risk>();
  // After a lost reply the same edits are sent again unchecked, because they would now conflict with themselves.
  const lastChecked = useRef<Checked>(undefined);

  function showConflict(key: SetKey, theirs: RecordSet | null, shown: RecordSet | null): void {
    const base = seen.get(setId(key));
    setConflict({ key, theirs, base: base ?? baseOfAddition(shown), alreadyExists: !base });
  }

  async function editsFor(set: SetData, shown: RecordSet | null): Promise<Edit[]> {
    if (!original && !seen.has(setId(set))) {
      const theirs = await latest(set);
      const added = merged(set, { base: baseOfAddition(shown), theirs });
      if (added || !theirs) return [{ ...(added ?? set), baseVersion: theirs?.version ?? null }];
      showConflict(set, theirs, shown);
      throw validationError(`${setId(set)} already exists.`);
    }
    const edits = original && setId(original) !== setId(set) ? [set, deletionOf(original)] : [set];
    return edits.map((edit) => ({ ...edit, baseVersion: seen.get(setId(edit))?.version ?? null }));
  }

  async function send<T>(edits: Edit[], shown: RecordSet | null, write: () => Promise<T>): Promise<T> {
    try {
      return await write();
    } catch (error) {
      if (isRefusal(error)) lastChecked.current = undefined;
      const key =
        hasStatus(error, 409) &&
        edits.find((_, index) => error.details.some(({ field }) => field === `edits.${index}.baseVersion`));
      if (key) showConflict(key, await latest(key), shown);
      throw error;
    }
  }

  async function check(set: SetData, shown: RecordSet | null): Promise<Checked> {
    setConflict(undefined);
    const edits = await editsFor(set, shown);
    return { set, edits, plan: await send(edits, shown, () => preview(edits)) };
  }

  async function save(set: SetData, shown: RecordSet | null): Promise<boolean> {
    const earlier = isEqual(lastChecked.current?.set, set) ? lastChecked.current : undefined;
    const { edits, plan } = (lastChecked.current = earlier ?? (await check(set, shown)));
    const isRisky =
      !earlier && (plan.warnings.length > 0 || findingsOf(plan).some(({ severity }) => severity === 'error'));
    setRisk(isRisky ? { set, plan } : undefined);
    if (isRisky) return false;
    const result = await send(edits, shown, () => change({ edits }));
    toastSaved(
      describeSaved(set, result),
      result,
      findingsOf(plan)
        .slice(0, 2)
        .map(({ message }) => message),
    );
    return true;
  }

  function acceptConflict(): void {
    if (conflict) setSeen(new Map(seen).set(setId(conflict.key), conflict.theirs));
    setConflict(undefined);
  }

  return { save, check: async (set, shown) => (await check(set, shown)).edits, risk, conflict, acceptConflict };
}
