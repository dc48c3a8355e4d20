import { toUnicode } from '@contract/dns/idn';
import { formatCount } from '@contract/dns/limits';
import { countOf } from '@/systems/dns-plans';
import type { Change } from '../types';

/** Lists the first sets of a change. This is shown when the change has no message. */
export function nameSets({ firstSets = [], summary }: Change): string {
  const more = countOf(summary) - firstSets.length;
  return firstSets.map(toUnicode).join(', ') + (more > 0 ? ` and ${formatCount(more)} more` : '');
}
