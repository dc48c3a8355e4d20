import { Circle, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Section } from '@/components/layout/section';
import { ExactTime } from '@/components/status/relative-time';
import { timeZoneName } from '../lib/wording';
import type { RequestStep } from '../types';

const STEPS: Record<RequestStep['step'], { planned: string; done: string }> = {
  lower: { planned: 'Lower the TTLs', done: 'Lowered the TTLs' },
  apply: { planned: 'Apply the change', done: 'Applied the change' },
  confirm: { planned: 'Revert unless confirmed', done: 'Confirmed' },
  raise: { planned: 'Raise the TTLs', done: 'Raised the TTLs' },
};

export function Timeline({ steps }: { steps: RequestStep[] }): ReactNode {
  if (steps.length === 0) return null;
  const isSkipped = ({ step, doneAt }: RequestStep): boolean =>
    step === 'lower' && !doneAt && steps.some((other) => other.step === 'apply' && other.doneAt);
  return (
    <Section title="Timeline" description={`Times are in ${timeZoneName()}.`}>
      <ol className="space-y-2">
        {steps.map(({ step, at, doneAt }) => (
          <li key={step} className="flex gap-2">
            {doneAt ? <CircleCheck className="mt-0.75 text-good" /> : <Circle className="mt-0.75 text-muted" />}
            <p className="flex min-w-0 flex-1 flex-wrap justify-between gap-x-4">
              <span className="font-medium">
                {isSkipped({ step, at, doneAt })
                  ? 'The TTLs were not lowered first'
                  : STEPS[step][doneAt ? 'done' : 'planned']}
              </span>{' '}
              <span className="text-muted">
                <ExactTime at={doneAt ?? at} />
              </span>
            </p>
          </li>
        ))}
      </ol>
    </Section>
  );
}
