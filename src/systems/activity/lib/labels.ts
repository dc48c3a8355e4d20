import { ACTION_LABELS, FIELD_LABELS, type FieldLabel } from '@contract/activity-labels';
import { toUnicode } from '@contract/dns/idn';
import { formatCount } from '@contract/dns/limits';
import { lowerCase, upperFirst } from 'es-toolkit';
import type { ActivityEntry } from '../types';

export const toLabel = (name: string): string => upperFirst(lowerCase(name));

const NAMED_SETS = 2;

const fits = ({ action, field, value, isAlone }: FieldLabel, { after, ...entry }: ActivityEntry): boolean =>
  action === entry.action &&
  (value === undefined ? Boolean(after?.[field]) : after?.[field] === value) &&
  (!isAlone || Object.keys(after ?? {}).length === 1);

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
  const { action } = entry;
  if (action === 'zone.changed') return changedSets(entry) ?? toLabel(action);
  return FIELD_LABELS.find((each) => fits(each, entry))?.label ?? ACTION_LABELS[action] ?? toLabel(action);
}
