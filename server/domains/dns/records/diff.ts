import { chunk, groupBy } from 'es-toolkit';
import type { SetDiff, Summary } from '../../../contract/changes';
import { formatCount, LIMITS } from '../../../contract/dns/limits';
import {
  sameSet,
  type SetContent,
  type SetData,
  setId,
  type SetKey,
  withSerial,
} from '../../../contract/dns/record-sets';
import { neighbourProblem, typesByName } from '../../../contract/dns/set-rules';
import type { ErrorDetail } from '../../../contract/errors';
import { DIFF_SAMPLE } from '../../../contract/imports';
import type { HostedZone } from '../../../db/zone-queries';
import { ValidationError } from '../../../modules/errors';
import { forEachInTurns, groupByName } from '../../../modules/turns';
import { servedKeysOf } from './derived';
import type { SetsById } from './sets';

/** The zone fields that planning needs. The zone may not exist yet. */
export type PlannedZone = Pick<HostedZone, 'serial' | 'recordCount' | 'unmanaged'>;

/** The desired state of a record set, in canonical form. Errors about it are reported on `field`. */
export interface Wanted extends SetData {
  field: string;
}

/** Builds the desired state of a record set. Null `content` means that the record set is deleted. */
export function desiredSet({ name, type }: SetKey, content: SetContent | null): Wanted {
  return {
    name,
    type,
    ttl: content?.ttl ?? 0,
    values: content?.values ?? [],
    comment: content?.comment ?? '',
    field: `${name} ${type}`,
  };
}

export const contentOf = ({ ttl, values, comment }: SetContent): SetContent => ({ ttl, values, comment });

export const recordsAdded = (diff: SetDiff[]): number =>
  diff.reduce((sum, { before, after }) => sum + (after?.values.length ?? 0) - (before?.values.length ?? 0), 0);

function neighbourProblems(current: SetsById, wanted: Wanted[], maySee?: (set: SetKey) => boolean): ErrorDetail[] {
  const untouched = new Map(current);
  for (const set of wanted) untouched.delete(setId(set));
  const typesAt = typesByName([...untouched.values(), ...wanted.filter(({ values }) => values.length > 0)]);

  return wanted.flatMap((set) => {
    const message = set.values.length > 0 && neighbourProblem(set, typesAt.get(set.name) ?? [], { maySee });
    return message ? [{ field: set.field, message }] : [];
  });
}

/** Rejects edits that would replace unmanaged records on PowerDNS, or cause a CNAME conflict with them. */
function unmanagedProblems({ unmanaged }: PlannedZone, wanted: Wanted[]): ErrorDetail[] {
  const at = new Map(Object.entries(groupBy(unmanaged, ({ name }) => `.${name}`)));
  return (unmanaged.length > 0 ? wanted : [])
    .filter(
      ({ name, type, values }) =>
        values.length > 0 &&
        at
          .get(`.${name}`)
          ?.some(
            (other) =>
              [type, other.type].includes('CNAME') ||
              [{ type }, ...servedKeysOf({ name, type })].some((own) => own.type === other.type),
          ),
    )
    .map(({ name, field }) => ({
      field,
      message: `PowerDNS has records at ${name} that the portal does not manage. Remove them there, then compare the zone.`,
    }));
}

function diffOf({ serial }: PlannedZone, current: SetsById, wanted: Wanted[]): SetDiff[] {
  return wanted.flatMap((set): SetDiff[] => {
    const existing = current.get(setId(set));
    const before = existing ? contentOf(existing) : null;
    const values = set.type === 'SOA' ? set.values.map((soa) => withSerial(soa, serial)) : set.values;
    const after = values.length > 0 ? { ttl: set.ttl, values, comment: set.comment } : null;
    return sameSet(set.type, before, after) ? [] : [{ name: set.name, type: set.type, before, after }];
  });
}

function assertValid(zone: PlannedZone, current: SetsById, diff: SetDiff[], problems: ErrorDetail[]): void {
  if (problems[0]) throw new ValidationError(problems, problems[0].message);
  // The portal adds the SOA and apex NS records itself. They are not counted, so a file at the limit still fits.
  const count = zone.recordCount + recordsAdded(diff) - 1 - (current.get('@ NS')?.values.length ?? 0);
  if (count > LIMITS.recordsPerZone && recordsAdded(diff) > 0) {
    throw new ValidationError(
      [],
      `A zone can have at most ${formatCount(LIMITS.recordsPerZone)} records. After this change it would have ${formatCount(count)}.`,
    );
  }
}

/**
 * Validates a change against the zone's resulting state, and returns the record sets that actually differ. `current`
 * must contain every record set at the names in `wanted`.
 */
export function planChange(
  zone: PlannedZone,
  current: SetsById,
  wanted: Wanted[],
  maySee?: (set: SetKey) => boolean,
): SetDiff[] {
  const diff = diffOf(zone, current, wanted);
  assertValid(zone, current, diff, [...neighbourProblems(current, wanted, maySee), ...unmanagedProblems(zone, wanted)]);
  return diff;
}

/** Like `planChange`, a thousand names at a time, so that other requests get their turns. */
export async function planLargeChange(
  zone: PlannedZone,
  current: SetsById,
  wanted: Wanted[],
  maySee?: (set: SetKey) => boolean,
): Promise<SetDiff[]> {
  const [currentAt, wantedAt] = [await groupByName(current.values()), await groupByName(wanted)];
  const diff: SetDiff[] = [];
  const problems: ErrorDetail[] = [];
  await forEachInTurns(chunk([...wantedAt.keys()], 1000), (names) => {
    const sets = names.flatMap((name) => wantedAt.get(name) ?? []);
    const around = new Map(names.flatMap((name) => currentAt.get(name) ?? []).map((set) => [setId(set), set]));
    problems.push(...neighbourProblems(around, sets, maySee), ...unmanagedProblems(zone, sets));
    diff.push(...diffOf(zone, around, sets));
  });
  assertValid(zone, current, diff, problems);
  return diff;
}

/** Like `planChange`, for record sets that the portal derives itself. Of several for one record set, the last counts. */
export const planSets = (zone: PlannedZone, current: SetsById, sets: SetData[]): SetDiff[] =>
  planChange(zone, current, [...new Map(sets.map((set) => [setId(set), desiredSet(set, set)])).values()]);

/** Whether the record sets can be written without a conflict with others at their names. */
export function fits(zone: PlannedZone, current: SetsById, sets: SetData[]): boolean {
  const wanted = sets.map((set) => desiredSet(set, set));
  return neighbourProblems(current, wanted).length + unmanagedProblems(zone, wanted).length === 0;
}

export const removalOf = (set: SetData): SetData => ({ ...set, values: [] });

const kindOf = ({ before, after }: SetDiff): keyof Summary => (!before ? 'added' : after ? 'changed' : 'removed');

export function summarize(diff: SetDiff[]): Summary {
  const summary = { added: 0, changed: 0, removed: 0 };
  for (const entry of diff) summary[kindOf(entry)]++;
  return summary;
}

export function sampleOf(diff: SetDiff[], maxPerKind: number = DIFF_SAMPLE): SetDiff[] {
  const seen = summarize([]);
  return diff.filter((entry) => ++seen[kindOf(entry)] <= maxPerKind);
}

/** The result of several diffs of one zone, made in turn. */
export function netDiff(diffs: SetDiff[][]): SetDiff[] {
  if (diffs.length <= 1) return diffs[0] ?? [];
  const net = new Map<string, SetDiff>();
  for (const entry of diffs.flat()) {
    const first = net.get(setId(entry));
    net.set(setId(entry), first ? { ...entry, before: first.before } : entry);
  }
  return [...net.values()].filter(({ type, before, after }) => !sameSet(type, before, after));
}
