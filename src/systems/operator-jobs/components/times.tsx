import { type ReactNode, useSyncExternalStore } from 'react';
import { formatSpan } from '../lib/labels';

/* Most jobs last seconds, so these count in seconds, where the portal's other times say “just now”. */

function subscribeToClock(onTick: () => void): () => void {
  const timer = setInterval(onTick, 1000);
  return () => clearInterval(timer);
}

function Ticking({ at, describe }: { at: string; describe: (secondsAhead: number) => string }): ReactNode {
  const date = new Date(at);
  const text = useSyncExternalStore(subscribeToClock, () => describe((date.getTime() - Date.now()) / 1000));
  return (
    <time dateTime={at} title={date.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'long' })}>
      {text}
    </time>
  );
}

export const Age = ({ since }: { since: string }): ReactNode => (
  <Ticking at={since} describe={(ahead) => formatSpan(-ahead)} />
);

export const NextAttempt = ({ at }: { at: string }): ReactNode => (
  <Ticking at={at} describe={(ahead) => `The next attempt is ${ahead < 1 ? 'due now' : `in ${formatSpan(ahead)}`}.`} />
);
