import { type Call, inTransaction } from '../../../context';
import { attempt } from '../../../contract/dns/dns-error';
import { formatCount, LIMITS } from '../../../contract/dns/limits';
import { readTypedOwner } from '../../../contract/dns/names';
import { setId, type SetKey } from '../../../contract/dns/record-sets';
import { isRecordType } from '../../../contract/dns/record-type-names';
import { type Edit, editSchema } from '../../../contract/new-change';
import { ValidationError } from '../../../modules/errors';
import { forEachInTurns, mapInTurns } from '../../../modules/turns';
import { enterZone, requirePermission } from '../../core/access/enter';
import { editRecords } from '../../dns/changes/edit';
import { lockZone } from '../../dns/records/lock';
import { loadSetsAt, type SetsById } from '../../dns/records/sets';
import { joinComments, saveClientSets } from './client-sets';
import type { Rrset } from './schemas';

/** Undefined if the name or the type is not valid. */
export function keyOf(rrset: Rrset, zone: string): SetKey | undefined {
  const [name, type] = [attempt(() => readTypedOwner(rrset.name, zone)), rrset.type.trim().toUpperCase()];
  return typeof name === 'string' && isRecordType(type) ? { name, type } : undefined;
}

/** Entries apply in order. Each replaces a record set's records, its comments, or both. A delete has no records. */
export function mergeEntries(entries: Rrset[]): Rrset[] {
  const merged = new Map<string, Rrset>();
  for (const { name, type, ttl, changetype, records, comments } of entries) {
    const id = `${name} ${type}`.toLowerCase();
    if (changetype === 'DELETE' || records?.length === 0) merged.set(id, { name, type, records: [], comments: [] });
    else if (records || comments)
      merged.set(id, {
        ...merged.get(id),
        name,
        type,
        ...(records && { ttl, records }),
        ...(comments && { comments }),
      });
  }
  if (merged.size > LIMITS.editsPerChange)
    throw new ValidationError([], `A request can change at most ${formatCount(LIMITS.editsPerChange)} record sets.`);
  return [...merged.values()];
}

const refusal = ({ name, type }: Rrset, reason: string): ValidationError =>
  new ValidationError([], `${name} ${type}: ${reason}`);

/** `current` has the record sets of which only the comments change. */
function editsFor(rrsets: Rrset[], zone: string, current: SetsById): Promise<Edit[]> {
  return mapInTurns(rrsets, (rrset) => {
    const { name, type, ttl, records, comments } = rrset;
    if (records?.some(({ disabled }) => disabled)) throw refusal(rrset, 'disabled records are not supported.');
    const key = records ? undefined : keyOf(rrset, zone);
    const kept = key && current.get(setId(key));
    const parsed = editSchema.safeParse({
      name,
      type,
      ttl: kept?.ttl ?? ttl ?? undefined,
      values: records?.map(({ content }) => content) ?? kept?.values ?? [],
      comment: comments ? joinComments(comments) : undefined,
      baseVersion: null,
    });
    if (!parsed.success) throw refusal(rrset, parsed.error.issues[0]?.message ?? 'This is not valid.');
    return parsed.data;
  });
}

/** Writes record sets as one change. `rrsets` must name each record set once, as `mergeEntries` ensures. */
export function applyRrsets(outer: Call, name: string, rrsets: Rrset[]): Promise<void> {
  return inTransaction(outer, async (call) => {
    const access = await enterZone(call, name);
    if (rrsets.length === 0) return;
    requirePermission(access, 'records.write', 'some');
    const zone = await lockZone(call.db, access.zone);
    const sent: (Rrset & SetKey)[] = [];
    await forEachInTurns(rrsets, (rrset) => {
      const key = keyOf(rrset, name);
      if (key) sent.push({ ...rrset, ...key });
    });
    const commented = sent.filter(({ records }) => !records);
    const current: SetsById = commented.length > 0 ? await loadSetsAt(call.db, zone.id, commented) : new Map();

    try {
      const edits = await editsFor(rrsets, name, current);
      const change = { edits, message: 'Through the PowerDNS-compatible API' };
      await editRecords(call, name, change, { lastWriterWins: true });
    } catch (error) {
      const [detail] = error instanceof ValidationError ? (error.details ?? []) : [];
      const rrset = detail && rrsets[Number(detail.field.split('.')[1])];
      throw rrset ? refusal(rrset, detail.message) : error;
    }
    // This comes after the access check, because it shows whether a record set exists.
    const orphan = sent.find(
      (set) => set.comments?.length && !(set.records ?? current.get(setId(set))?.values)?.length,
    );
    if (orphan) throw refusal(orphan, 'a record set without records cannot have comments.');
    await saveClientSets(call.db, zone, sent);
  });
}
