import { createHmac } from 'node:crypto';
import type { SetDiff } from '../../../contract/changes';
import { type SetContent, withSerial } from '../../../contract/dns/record-sets';
import type { ZoneRow } from '../../../db/tables/zones';
import { ConflictError } from '../../../modules/errors';
import { hashOf } from '../../../modules/secrets';
import { mapInTurns } from '../../../modules/turns';
import { type Plan, recordsChangedBy } from './plan';

/** The portal sets the serial by itself, and the order of values has no meaning. */
const comparable = (type: string, content: SetContent | null): unknown =>
  content && [
    content.ttl,
    content.comment,
    content.values.map((value) => (type === 'SOA' ? withSerial(value, 0) : value)).toSorted(),
  ];

/** Equal for two diffs that do the same, in whatever order. */
export async function digestOfDiff(diff: SetDiff[]): Promise<string> {
  const lines = await mapInTurns(diff, ({ name, type, before, after }) =>
    JSON.stringify([name, type, comparable(type, before), comparable(type, after)]),
  );
  return hashOf(lines.toSorted().join());
}

/** Equal for two plans that do the same. It is keyed, because it also covers records that the caller may not read. */
export async function digestOfPlan(plan: Plan, secret: string): Promise<string> {
  const parts: unknown[] = [
    ...plan.steps.map(({ kind, zones, details }) => [kind, zones.map(({ name }) => name).toSorted(), details]),
    ...plan.changes.flatMap(({ zone, templateUses = [] }) => templateUses.map((use) => [zone.name, use])),
  ];
  for (const { zone, diff } of recordsChangedBy(plan)) parts.push([zone.name, await digestOfDiff(diff)]);
  const text = parts
    .map((part) => JSON.stringify(part))
    .toSorted()
    .join();
  return createHmac('sha256', secret).update(`plan ${text}`).digest('hex');
}

/** Imports and restores also accept the zone's revision in place of a digest. */
export function assertRevision(zone: ZoneRow, previewed: number | undefined): void {
  if (previewed !== undefined && previewed !== zone.revision)
    throw new ConflictError('The zone has changed since the preview.', 'revision');
}

export function assertPreviewed(digest: string, previewed: string | undefined, field: string = 'digest'): void {
  if (previewed !== undefined && previewed !== digest)
    throw new ConflictError('Something has changed since the preview. Preview it again.', field);
}
