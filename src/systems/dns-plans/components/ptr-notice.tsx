import type { ReactNode } from 'react';
import type { PtrOutcome } from '@contract/changes';
import { ShowMore } from '@/components/lists/show-more';
import { Notice } from '@/components/status/notice';
import { describePtr, skippedFirst } from '../lib/wording';

/** What a change does to PTR records in a zone with `autoPtr`. It shows nothing if it does nothing. */
export function PtrNotice({ ptr = [], isPreview = true }: { ptr?: PtrOutcome[]; isPreview?: boolean }): ReactNode {
  if (ptr.length === 0) return null;
  const sorted = skippedFirst(ptr);
  return (
    <Notice tone={sorted[0]?.outcome === 'skipped' ? 'warn' : 'neutral'} title="PTR records">
      <ShowMore items={sorted} step={5} noun="PTR records">
        {(each) => <p key={[each.address, each.name, each.outcome].join()}>{describePtr(each, { isPreview })}</p>}
      </ShowMore>
    </Notice>
  );
}
