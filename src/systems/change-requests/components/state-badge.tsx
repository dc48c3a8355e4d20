import type { ReactNode } from 'react';
import { Badge, type Tone } from '@/components/status/badge';
import { STATE_LABELS } from '../lib/wording';
import type { Attention, RequestState, RequestSummary } from '../types';

const TONES: Partial<Record<RequestState, Tone>> = {
  open: 'accent',
  scheduled: 'accent',
  applied: 'good',
  conflicted: 'bad',
};

/** These say more than the state does. */
const ATTENTION_BADGES: Partial<Record<Attention, { label: string; tone: Tone }>> = {
  late: { label: 'Late', tone: 'warn' },
  confirm: { label: 'To be confirmed', tone: 'warn' },
  ready: { label: 'Ready to apply', tone: 'accent' },
  notReverted: { label: 'Revert failed', tone: 'bad' },
  notRaised: { label: 'TTLs not raised', tone: 'warn' },
};

export function StateBadge({ request: { state, attention } }: { request: RequestSummary }): ReactNode {
  const badge = attention && ATTENTION_BADGES[attention];
  if (badge) return <Badge tone={badge.tone}>{badge.label}</Badge>;
  return <Badge tone={TONES[state]}>{STATE_LABELS[state]}</Badge>;
}
