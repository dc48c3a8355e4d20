import { MOST_PROBLEMS } from '../lists';
import { attempt, DnsError } from './dns-error';
import { readTypedOwner } from './names';
import type { SetData, SetKey } from './record-sets';
import { readTypedValue } from './record-values';
import { nameForAddress } from './reverse-zones';
import { deletionProblem, placementProblem, valuesProblem } from './set-rules';

export interface Problem {
  /** `name`, or a list of values such as `values`, or one of them such as `values.0`. */
  field: string;
  message: string;
}

type Typed = Pick<SetData, 'name' | 'type' | 'values'>;

type Report = (field: string, message: string | undefined) => void;

function collectProblems(): { problems: Problem[]; report: Report } {
  const problems: Problem[] = [];
  const report: Report = (field, message) => {
    if (message) problems.push({ field, message });
  };
  return { problems, report };
}

function readValues(type: Typed['type'], typed: string[], zone: string, field: string, report: Report): string[] {
  const values = new Set<string>();
  let invalid = 0;
  for (const [index, text] of typed.entries()) {
    if (invalid === MOST_PROBLEMS) break;
    const value = attempt(() => readTypedValue(type, text, zone));
    if (value instanceof DnsError) {
      report(`${field}.${index}`, value.message);
      invalid++;
    } else values.add(value);
  }
  return [...values];
}

/** In a reverse zone, an address may stand for its name. Returns undefined if the name is not valid. */
function readName(typed: string, zone: string, mayBeAddress: boolean, report: Report): string | undefined {
  const name = attempt(() => readTypedOwner(mayBeAddress ? nameForAddress(typed, zone) : typed, zone));
  if (!(name instanceof DnsError)) return name;
  report('name', name.message);
  return undefined;
}

/** Validates a record set as typed, and returns it in canonical form. The browser and the API both call this. */
export function readTypedSet(
  { type, ...typed }: Typed & { baseVersion?: number | null },
  zone: string,
): { set: Typed; problems: Problem[] } {
  const { problems, report } = collectProblems();
  const values = readValues(type, typed.values, zone, 'values', report);
  // An existing record set may have a name that only looks like an address, and it must stay possible to delete it.
  const name = readName(typed.name, zone, typed.values.length > 0 && !typed.baseVersion, report);
  const set = { name: name ?? typed.name, type, values };
  if (name && typed.values.length > 0) report('name', placementProblem(set));
  else if (name) report('values', deletionProblem(set));
  report('values', valuesProblem(set));
  return { set, problems };
}

interface ValueEdit extends SetKey {
  add: string[];
  remove: string[];
}

/** Like `readTypedSet`, for an edit of single values. */
export function readTypedValueEdit(
  { type, ...typed }: ValueEdit,
  zone: string,
): { canonical: ValueEdit; problems: Problem[] } {
  const { problems, report } = collectProblems();
  const add = readValues(type, typed.add, zone, 'add', report);
  const remove = readValues(type, typed.remove, zone, 'remove', report);
  const name = readName(typed.name, zone, true, report);
  if (name && add.length > 0) report('name', placementProblem({ name, type }));
  const removed = new Set(remove);
  const both = add.find((value) => removed.has(value));
  report('remove', both && `${both} is both added and removed.`);
  return { canonical: { name: name ?? typed.name, type, add, remove }, problems };
}
