import type { Call } from '../../../context';
import type { ChangeResult, Edit, PlanQuery } from '../../../contract/changes';
import { absoluteName } from '../../../contract/dns/names';
import { setId } from '../../../contract/dns/record-sets';
import type { FindingFix } from '../../../contract/findings';
import { ConflictError } from '../../../modules/errors';
import { enterZone } from '../../core/access/enter';
import { loadSetsAt } from '../records/sets';
import { editRecords } from './edit';

/** Makes the edit that a finding's `fix` describes. It is an ordinary change, so it can be undone and may need review. */
export async function fixFinding(
  call: Call,
  zoneName: string,
  { fix: { from, to }, ...key }: FindingFix,
  options: PlanQuery,
): Promise<ChangeResult> {
  const { zone } = await enterZone(call, zoneName, 'records.write');
  const set = (await loadSetsAt(call.db, zone.id, [key])).get(setId(key));
  const endsInIt = (value: string): boolean => ` ${value}`.endsWith(` ${from}`);
  const isOwnName = absoluteName(key.name, zone.name) === from;
  if (!set || !(isOwnName || set.values.some(endsInIt)))
    throw new ConflictError(`${setId(key)} has changed since it was examined.`);

  const edit = { ...set, baseVersion: set.version };
  const edits: Edit[] = isOwnName
    ? [
        { ...edit, values: [] },
        { ...edit, name: to, baseVersion: null },
      ]
    : [{ ...edit, values: set.values.map((value) => (endsInIt(value) ? value.slice(0, -from.length) + to : value)) }];
  return editRecords(
    call,
    zoneName,
    { edits, message: `Added the missing final dot to ${to.replace(/\.$/, '')}` },
    options,
  );
}
