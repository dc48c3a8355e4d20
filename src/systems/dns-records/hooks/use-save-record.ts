import { isEqual } from 'es-toolkit';
import { useRef, useState } from 'react';
import { setId } from '@contract/dns/record-sets';
import { hasStatus, validationError } from '@/lib/api/api-error';
import type { ZoneScope } from '@/lib/query/scope';
import { useSavedToast } from '@/systems/dns-history';
import { EMPTY_PLAN, type Plan } from '@/systems/dns-plans';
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
  /** Fails if it finds a risk. Saving the same set again accepts that risk. */
  save: (set: SetData, shown: RecordSet | null) => Promise<void>;
  /** Only checks the edits and returns them, for a change request. */
  check: (set: SetData, shown: RecordSet | null) => Promise<Edit[]>;
  risk?: Risk;
  conflict?: Conflict;
  /** Records that the user has seen the conflict, so that the next save may overwrite the other version. */
  acceptConflict: () => void;
}

const findingsOf = ({ changes }: Plan): Plan['changes'][number]['findings'] =>
  changes.flatMap(({ findings }) => findings);

/**
 * Saves a form's set based on the versions that the user has seen. A newer version causes a conflict. A new record's
 * values are added to those that its name already has. `shown` is that existing set, if the form has shown it.
 */
export function useSaveRecord(scope: ZoneScope, opened: RecordSet | undefined): SaveRecord {
  const change = useChangeRecords(scope).mutateAsync;
  const latest = useLatestSet(scope);
  const toastSaved = useSavedToast(scope);
  const [original] = useState(opened);
  const [seen, setSeen] = useState(new Map<string, RecordSet | null>(original && [[setId(original), original]]));
  const [conflict, setConflict] = useState<Conflict>();
  const [risk, setRisk] = useState<Risk>();
  /** The set that an earlier attempt found at a new record's name. */
  const found = useRef<RecordSet | null>(null);
  // After a lost reply the same edits are sent again unchecked, because they would now conflict with themselves.
  const checked = useRef<{ edits: Edit[]; plan: Plan }>(undefined);

  const isAddition = (set: SetKey): boolean => !original && !seen.has(setId(set));

  function showConflict(key: SetKey, theirs: RecordSet | null, shown: RecordSet | null): void {
    const base = seen.get(setId(key));
    setConflict({ key, theirs, base: base ?? baseOfAddition(shown), alreadyExists: !base });
  }

  function editsFor(set: SetData, shown: RecordSet | null): Edit[] {
    if (!isAddition(set)) {
      const edits = original && setId(original) !== setId(set) ? [set, deletionOf(original)] : [set];
      return edits.map((edit) => ({ ...edit, baseVersion: seen.get(setId(edit))?.version ?? null }));
    }
    const theirs = found.current && setId(found.current) === setId(set) ? found.current : shown;
    const added = theirs ? merged(set, { base: baseOfAddition(shown), theirs }) : set;
    if (added) return [{ ...added, baseVersion: theirs?.version ?? null }];
    showConflict(set, theirs, shown);
    throw validationError(`${setId(set)} already exists.`);
  }

  async function send<T>(
    set: SetData,
    shown: RecordSet | null,
    write: (edits: Edit[]) => Promise<T>,
    mayRetry = true,
  ): Promise<T> {
    setConflict(undefined);
    const edits = editsFor(set, shown);
    try {
      return await write(edits);
    } catch (error) {
      const key =
        hasStatus(error, 409) &&
        edits.find((_, index) => error.details.some(({ field }) => field === `edits.${index}.baseVersion`));
      if (!key) throw error;
      const theirs = (found.current = await latest(key));
      if (mayRetry && theirs && isAddition(set)) return send(set, shown, write, false);
      showConflict(key, theirs, shown);
      throw error;
    }
  }

  async function assertNoRisk(set: SetData, edits: Edit[]): Promise<void> {
    setRisk(undefined);
    if (isEqual(checked.current?.edits, edits)) return;
    const plan = await recordChangesApi.preview(scope.zone, edits);
    checked.current = { edits, plan };
    if (plan.warnings.length === 0 && findingsOf(plan).every(({ severity }) => severity !== 'error')) return;
    setRisk({ set, plan });
    throw validationError('This was not saved, because it would break something.');
  }

  async function save(set: SetData, shown: RecordSet | null): Promise<void> {
    const result = await send(set, shown, (edits) => change({ edits, check: () => assertNoRisk(set, edits) }));
    const findings = findingsOf(checked.current?.plan ?? EMPTY_PLAN).slice(0, 2);
    toastSaved(
      describeSaved(set, result),
      result,
      findings.map(({ message }) => message),
    );
  }

  const check = (set: SetData, shown: RecordSet | null): Promise<Edit[]> =>
    send(set, shown, (edits) => recordChangesApi.preview(scope.zone, edits).then(() => edits));

  function acceptConflict(): void {
    if (conflict) setSeen(new Map(seen).set(setId(conflict.key), conflict.theirs));
    setConflict(undefined);
  }

  return { save, check, risk, conflict, acceptConflict };
}
