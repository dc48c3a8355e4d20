import { toUnicode } from '@contract/dns/idn';
import { formatCount } from '@contract/dns/limits';
import type { Change } from '../types';

/** Lists the first sets of a change. This is shown when the change has no message. */
export function nameSets({ firstSets = [], summary: { added, changed, removed } }: Change): string {
  const more = added + changed + removed - firstSets.length;
  return firstSets.map(toUnicode).join(', ') + (more > 0 ? ` and ${formatCount(more)} more` : '');
}
