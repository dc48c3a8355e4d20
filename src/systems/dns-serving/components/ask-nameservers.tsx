import { type ReactNode, useState } from 'react';
import type { SetKey } from '@contract/dns/record-sets';
import { Button } from '@/components/controls/button';
import { Boundary } from '@/components/status/boundary';
import { lazyPart } from '@/lib/ui/lazy-part';

const RecordAnswers = lazyPart(() => import('./record-answers'));

/** A button that asks each nameserver for a record set, and then shows their answers in its place. */
export function AskNameservers({ name, type }: SetKey): ReactNode {
  const [isAsked, setIsAsked] = useState(false);
  return (
    <div aria-live="polite">
      {isAsked ? (
        <Boundary fallback={<p className="text-muted">Asking…</p>}>
          <RecordAnswers name={name} type={type} />
        </Boundary>
      ) : (
        <Button onClick={() => setIsAsked(true)}>Ask the nameservers</Button>
      )}
    </div>
  );
}
