import { type Call, inTransaction } from '../../../context';
import type { PlanPreview, PlanQuery } from '../../../contract/changes';
import type { ParentZone } from '../../../contract/subzones';
import type { ZoneRow } from '../../../db/tables/zones';
import { NotFoundError } from '../../../modules/errors';
import { type Access, enterZone, may, resourceOfZone } from '../../core/access/enter';
import { parentOf } from '../hierarchy/relatives';
import { digestOfPlan } from '../plans/digest';
import { Draft, draftFor } from '../plans/draft';
import { finish } from '../plans/finish';
import { presentPlan } from '../plans/preview';
import { planAttachment } from './attach';

/** The caller's access to another zone of the same organization. */
export const accessTo = ({ grants }: Access, zone: ZoneRow): Access => ({ grants, resource: resourceOfZone(zone) });

export async function getParent(call: Call, name: string): Promise<ParentZone> {
  const access = await enterZone(call, name);
  const parent = await parentOf(call.db, name);
  return {
    name: parent?.name ?? null,
    mayMoveRecords:
      parent !== undefined && may(access, 'records.read') && may(accessTo(access, parent), 'records.write'),
  };
}

interface SubzonePath {
  zone: string;
  subzone: string;
}

/** Plans to move the parent's hidden records into a subzone, and to correct the delegation. */
export async function planRepair(call: Call, draft: Draft, { zone, subzone: name }: SubzonePath): Promise<void> {
  const { zone: parent } = await enterZone(call, zone, 'records.write');
  const subzone = await draft.lock((await enterZone(call, name, 'records.write')).zone);
  if ((await draft.parentOf(name))?.id !== parent.id) throw new NotFoundError('subzone');
  draft.operation = { kind: 'repairSubzone', zone, subzone: name };
  await planAttachment(draft, subzone, 'repair');
}

export function repairSubzone(outer: Call, path: SubzonePath, options: PlanQuery): Promise<PlanPreview> {
  return inTransaction(outer, async (call) => {
    const draft = draftFor(call, await enterZone(call, path.zone));
    await planRepair(call, draft, path);
    const { preview } = await finish(call, draft, options);
    return preview ?? presentPlan(draft, await digestOfPlan(draft, call.services.secret));
  });
}
