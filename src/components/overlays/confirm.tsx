import { type ReactNode, Suspense, useState } from 'react';
import { lazyPart, usePreload } from '@/lib/ui/lazy-part';
import { createRequiredContext } from '@/lib/ui/required-context';
import { Button, type ButtonProps } from '../controls/button';
import type { Confirmation } from './confirm-dialog';

const ConfirmDialog = lazyPart(() => import('./confirm-dialog'));

const [ConfirmContext, useConfirm] = createRequiredContext<(confirmation: Confirmation) => void>('ConfirmProvider');

export { useConfirm };

/** Renders the confirmation dialog above the pages, so it stays open when an optimistic delete removes its row. */
export function ConfirmProvider({ children }: { children: ReactNode }): ReactNode {
  const [confirmation, setConfirmation] = useState<Confirmation>();
  usePreload(ConfirmDialog);
  return (
    <ConfirmContext value={setConfirmation}>
      {children}
      <Suspense>
        {confirmation && <ConfirmDialog {...confirmation} onClose={() => setConfirmation(undefined)} />}
      </Suspense>
    </ConfirmContext>
  );
}

export function ConfirmButton({ confirm, ...button }: ButtonProps & { confirm: Confirmation }): ReactNode {
  const ask = useConfirm();
  return <Button {...button} onClick={() => ask(confirm)} />;
}
