import { formatCount } from '@contract/dns/limits';
import type { Summary } from '../types';

export const describeSummary = (summary: Summary): string =>
  Object.entries(summary)
    .flatMap(([what, count]) => (count > 0 ? [`${formatCount(count)} ${what}`] : []))
    .join(', ');
