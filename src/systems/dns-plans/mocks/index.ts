import type { HttpHandler } from 'msw';
import type { ChangeResult } from '@contract/changes';
import { failure, intercept, type Target } from '@/testing/mock-http';
import { EMPTY_PLAN } from '../lib/plans';
import type { Plan } from '../types';

let planVersion = 1;

export const aPlan = (plan: Partial<Plan> = {}): Plan => ({ ...EMPTY_PLAN, digest: `plan-${planVersion}`, ...plan });

/** The plan of a change to one zone. */
export const planOf = (
  zone: string,
  { summary, diff, findings = [] }: Pick<ChangeResult, 'summary' | 'diff' | 'findings'>,
): Plan =>
  aPlan({
    changes: diff.length > 0 ? [{ zone, summary, diff, findings }] : [],
  });

export const withPlan = <Result extends ChangeResult>(zone: string, result: Result): Result & { plan: Plan } => ({
  ...result,
  plan: planOf(zone, result),
});

/** Refuses the next write, and gives the preview after it another digest. */
export function isOutdatedOnce(target: Target): HttpHandler[] {
  return [
    intercept(target, () => failure('CONFLICT', 'Something has changed since the preview.'), { once: true }),
    intercept(target, () => void (planVersion += 1), { once: true }),
  ];
}
