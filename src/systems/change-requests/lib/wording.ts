import { toUnicode } from '@contract/dns/idn';
import { formatCount } from '@contract/dns/limits';
import { plural } from '@/lib/ui/plural';
import type { Operation, Proposal, RequestState, RequestSummary } from '../types';

export const STATE_LABELS: Record<RequestState, string> = {
  open: 'Waiting for review',
  scheduled: 'Scheduled',
  applied: 'Applied',
  reverted: 'Reverted',
  rejected: 'Rejected',
  withdrawn: 'Withdrawn',
  conflicted: 'Conflicted',
};

export function nameZones({ firstZones, zoneCount }: RequestSummary): string {
  const more = zoneCount - firstZones.length;
  return firstZones.map(toUnicode).join(', ') + (more > 0 ? ` and ${formatCount(more)} more` : '');
}

export function describeOperation(operation: Operation): string {
  if (operation.kind === 'recoverZone') return `Recover a deleted zone in the project ${operation.project}`;
  if (operation.kind === 'deleteProject') return `Delete the project ${operation.project} and all its zones`;
  const zone = toUnicode(operation.zone);
  if (operation.kind === 'createZone') return `Create the zone ${zone} in the project ${operation.project}`;
  if (operation.kind === 'moveZone') return `Move the zone ${zone} to the project ${operation.project}`;
  if (operation.kind === 'repairSubzone') return `Repair the delegation of ${toUnicode(operation.subzone)} in ${zone}`;
  if (operation.kind === 'overwriteDrift') return `Overwrite the differences on PowerDNS in ${zone}`;
  if (operation.kind === 'deleteZone')
    return `Delete the zone ${zone} and ${operation.moveRecords ? 'move its records into its parent zone' : 'all its records'}`;
  if (!operation.enabled) return `Turn DNSSEC signing off for ${zone}`;
  return `Turn DNSSEC signing on for ${zone}${operation.previousKeys ? ', with its previous keys' : ''}`;
}

/** The message that a new request starts with. */
export function describeProposal({ operation, zones = [] }: Proposal): string {
  if (operation) return describeOperation(operation);
  const edits = zones.flatMap((zone) => zone.edits);
  const where = zones.length === 1 && zones[0] ? toUnicode(zones[0].name) : plural(zones.length, 'zone');
  const [edit] = edits;
  if (!edit) return `Change the templates of ${where}`;
  if (edits.length > 1) return `Change ${plural(edits.length, 'record set')} in ${where}`;
  const verb = edit.values.length === 0 ? 'Delete' : edit.baseVersion === null ? 'Add' : 'Change';
  return `${verb} ${toUnicode(edit.name)} ${edit.type} in ${where}`;
}

/** Names the zone or the edit that an error's field refers to, such as `zones.0.edits.1.baseVersion`. */
export function nameField(field: string, zones: { name: string; edits: { name: string; type: string }[] }[]): string {
  const [root, zoneIndex, , editIndex] = field.split('.');
  const zone = root === 'zones' ? zones[Number(zoneIndex)] : undefined;
  if (!zone) return '';
  const edit = zone.edits[Number(editIndex)];
  return edit ? `${toUnicode(edit.name)} ${edit.type} in ${toUnicode(zone.name)}` : toUnicode(zone.name);
}

/** The user's time zone, such as `Europe/Berlin`. */
export const timeZoneName = (): string => new Intl.DateTimeFormat().resolvedOptions().timeZone;
