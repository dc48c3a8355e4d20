import { toUnicode } from '@contract/dns/idn';
import { formatCount } from '@contract/dns/limits';
import { lowerCase, upperFirst } from 'es-toolkit';
import type { ActivityEntry } from '../types';

export const toLabel = (name: string): string => upperFirst(lowerCase(name));

const NAMED_SETS = 2;

/** Only the actions whose own name would be unclear. */
const LABELS: Record<string, string> = {
  'account.revoked': 'Tokens and invitations revoked',
  'account.sawTransferKey': 'Transfer key shown',
  'job.retried': 'Failing job retried',
  'member.disabled': 'Member’s account disabled',
  'member.enabled': 'Member’s account enabled',
  'invitation.lapsed': 'Invitation no longer valid',
  'zone.moved': 'Zone moved to another project',
  'zone.freed': 'Zone name freed',
  'changeRequest.commented': 'Comment on a change request',
  'changeRequest.overridden': 'Review skipped in an emergency',
  'changeRequest.conflicted': 'Change request has a conflict',
  'changeRequest.late': 'Change request missed its time',
  'changeRequest.lowered': 'TTLs lowered for a change request',
  'changeRequest.raised': 'TTLs raised after a change request',
  'changeRequest.notReverted': 'Change request could not be reverted',
};

const ZONE_SWITCHES: Record<string, string> = { requireReview: 'Review', autoPtr: 'Automatic PTR records' };

/** Names a zone's setting, if the entry did nothing but turn it on or off. */
function switchedSetting({ after }: ActivityEntry): string | undefined {
  const [first, ...others] = Object.entries(after ?? {});
  if (!first || others.length > 0) return undefined;
  const [setting, isOn] = first;
  return ZONE_SWITCHES[setting] && `${ZONE_SWITCHES[setting]} turned ${isOn ? 'on' : 'off'}`;
}

/** Names the record sets of a change. An entry has only the first few, and none for someone who may not read records. */
function changedSets({ before, after }: ActivityEntry): string | undefined {
  const sets = Object.keys({ ...before, ...after }).filter((key) => key.includes(' '));
  const verb = sets.every((set) => !before?.[set])
    ? 'Added'
    : sets.every((set) => !after?.[set])
      ? 'Deleted'
      : 'Changed';
  const more =
    Number(after?.added) + Number(after?.changed) + Number(after?.removed) - Math.min(sets.length, NAMED_SETS);
  const named = sets.slice(0, NAMED_SETS).map(toUnicode).join(', ');
  return named ? `${verb} ${named}${more > 0 ? ` and ${formatCount(more)} more` : ''}` : undefined;
}

export function actionLabel(entry: ActivityEntry): string {
  const { action, after } = entry;
  if (action === 'zone.changed') return changedSets(entry) ?? toLabel(action);
  if (action === 'zone.updated') return switchedSetting(entry) ?? toLabel(action);
  if (action === 'account.updated' && typeof after?.operator === 'boolean')
    return after.operator ? 'Operator added' : 'Operator removed';
  if (action === 'organization.updated' && after?.owner) return 'Owner named';
  return LABELS[action] ?? toLabel(action);
}
