import { difference, union } from 'es-toolkit';
import type { AnyEdit, SetDiff } from '../../../contract/changes';
import { type Problem, readTypedSet, readTypedValueEdit } from '../../../contract/dns/edits';
import { DEFAULT_TTL, setId } from '../../../contract/dns/record-sets';
import { deletionProblem, valuesProblem } from '../../../contract/dns/set-rules';
import type { ErrorDetail } from '../../../contract/errors';
import { MOST_PROBLEMS } from '../../../contract/lists';
import { REQUEST_LIMITS } from '../../../contract/proposals';
import type { HostedZone } from '../../../db/zone-queries';
import { ConflictError, ValidationError } from '../../../modules/errors';
import { forEachInTurns, mapInTurns } from '../../../modules/turns';
import { type Access, may, requirePermission } from '../../core/access/enter';
import { planChange, planLargeChange } from '../records/diff';
import type { SetsById } from '../records/sets';

function readEdit(edit: AnyEdit, zone: string): { canonical: AnyEdit; problems: Problem[] } {
  const { values, add = [], remove = [] } = edit;
  if (values) {
    const { set, problems } = readTypedSet({ ...edit, values }, zone);
    return { canonical: { ...edit, ...set }, problems };
  }
  const { canonical, problems } = readTypedValueEdit({ ...edit, add, remove }, zone);
  return { canonical: { ...edit, ...canonical }, problems };
}

/** Returns the edits in canonical form, if they are valid and the caller may make them. */
export async function readEdits(access: Access, edits: AnyEdit[], zone: string): Promise<AnyEdit[]> {
  requirePermission(access, 'records.write', 'some');
  const details: ErrorDetail[] = [];
  const seen = new Set<string>();
  const read = await mapInTurns(edits.entries(), ([index, edit]) => {
    if (details.length >= MOST_PROBLEMS) throw new ValidationError(details);
    const { canonical, problems } = readEdit(edit, zone);
    if (seen.has(setId(canonical)))
      problems.push({
        field: 'name',
        message: `${setId(canonical)} is edited twice. Give all its values in one edit.`,
      });
    seen.add(setId(canonical));
    for (const { field, message } of problems) details.push({ field: `edits.${index}.${field}`, message });
    return canonical;
  });
  if (details.length > 0) throw new ValidationError(details);
  await forEachInTurns(read, (edit) => requirePermission(access, 'records.write', edit));
  return read;
}

export function assertUnchanged(edits: AnyEdit[], current: SetsById): void {
  const details = edits.flatMap((edit, index) => {
    const version = current.get(setId(edit))?.version ?? null;
    if (edit.baseVersion === undefined || version === edit.baseVersion) return [];
    const what =
      edit.baseVersion === null
        ? 'already exists'
        : `was ${version === null ? 'deleted' : 'changed'} since you loaded it`;
    return [{ field: `edits.${index}.baseVersion`, message: `${setId(edit)} ${what}.` }];
  });
  if (details[0]) throw new ConflictError(details[0].message, details);
}

/** The values of a record set after an edit of single values. */
function valuesAfter({ add = [], remove = [], ...edit }: AnyEdit, present: string[], field: string): string[] {
  // Adding without removing what it should replace would leave both the new value and someone else's replacement.
  if (difference(remove, present).length > 0 && difference(add, present).length > 0)
    throw new ConflictError(`${setId(edit)} no longer has a value that this edit replaces.`, `${field}.remove`);
  if (present.length + add.length + remove.length === 0)
    throw new ConflictError(`${setId(edit)} does not exist.`, `${field}.name`);
  const values = union(difference(present, remove), add);
  const message = values.length === 0 ? deletionProblem(edit) : valuesProblem({ type: edit.type, values });
  if (message)
    throw new ValidationError([{ field: `${field}.${add.length > 0 ? 'add' : 'remove'}`, message }], message);
  return values;
}

export async function planEdits(
  access: Access,
  zone: HostedZone,
  current: SetsById,
  edits: AnyEdit[],
): Promise<SetDiff[]> {
  const wanted = await mapInTurns(edits.entries(), ([index, edit]) => {
    const existing = current.get(setId(edit));
    return {
      name: edit.name,
      type: edit.type,
      values: edit.values ?? valuesAfter(edit, existing?.values ?? [], `edits.${index}`),
      ttl: edit.ttl ?? existing?.ttl ?? DEFAULT_TTL,
      comment: edit.comment ?? existing?.comment ?? '',
      field: `edits.${index}.name`,
    };
  });
  // Only a zone file can give more. Its diff is then in the order of names, and not of edits.
  const plan = edits.length > REQUEST_LIMITS.edits ? planLargeChange : planChange;
  return plan(zone, current, wanted, (set) => may(access, 'records.read', set));
}
