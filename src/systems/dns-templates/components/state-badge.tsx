import type { ReactNode } from 'react';
import { Badge } from '@/components/status/badge';
import { describeMissing } from '../lib/wording';
import type { TemplateUse } from '../types';

/** Whether a zone still has what its template asks for. */
export function StateBadge({ isBehind, missing }: Pick<TemplateUse, 'isBehind' | 'missing'>): ReactNode {
  if (isBehind) return <Badge tone="warn">Behind</Badge>;
  return missing.length > 0 ? (
    <Badge tone="warn" title={describeMissing(missing)}>
      Incomplete
    </Badge>
  ) : (
    <Badge tone="good">Up to date</Badge>
  );
}
