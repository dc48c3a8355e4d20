import type { PtrOutcome } from '@contract/changes';
import { formatCount } from '@contract/dns/limits';
import type { Summary } from '../types';

export function describePtr({ address, outcome, reason }: PtrOutcome, { isPreview }: { isPreview: boolean }): string {
  const verb =
    outcome === 'skipped'
      ? isPreview
        ? 'will not be changed'
        : 'was not changed'
      : `${isPreview ? 'will be' : 'was'} ${outcome}`;
  return `The PTR record of ${address} ${verb}. ${reason ?? ''}`.trim();
}

/** What was left out comes first. */
export const skippedFirst = (outcomes: PtrOutcome[]): PtrOutcome[] =>
  outcomes.toSorted((a, b) => Number(b.outcome === 'skipped') - Number(a.outcome === 'skipped'));

/** One line for a toast. Undefined if the change touched no PTR record. */
export function summarizePtrs(outcomes: PtrOutcome[] = []): string | undefined {
  const [first, second, ...others] = skippedFirst(outcomes).map((each) => describePtr(each, { isPreview: false }));
  return first && [first, second, others.length > 0 && 'Other PTR records are affected too.'].filter(Boolean).join(' ');
}

export const describeSummary = (summary: Summary): string =>
  Object.entries(summary)
    .flatMap(([what, count]) => (count > 0 ? [`${formatCount(count)} ${what}`] : []))
    .join(', ');
