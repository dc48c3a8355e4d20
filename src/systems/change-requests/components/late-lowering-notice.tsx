import { type ReactNode, useState } from 'react';
import { Notice } from '@/components/status/notice';
import { ExactTime } from '@/components/status/relative-time';
import type { ChangeRequest } from '../types';

/** Warns that a request which waits for approval has missed the time to lower its TTLs. */
export function LateLoweringNotice({ request: { state, timeline } }: { request: ChangeRequest }): ReactNode {
  const [now] = useState(Date.now);
  const missed = timeline.find(({ step, at, doneAt }) => step === 'lower' && !doneAt && Date.parse(at) < now);
  if (state !== 'open' || !missed) return null;
  return (
    <Notice tone="warn" title="It is too late to lower the TTLs in time">
      They were to be lowered at <ExactTime at={missed.at} />. The switch does not wait, so resolvers may keep the old
      answers after it. The author can choose a later time.
    </Notice>
  );
}
