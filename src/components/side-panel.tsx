import { Dialog } from '@base-ui/react/dialog';
import { X } from 'lucide-react';
import { type ReactNode, type RefObject, useEffect, useRef } from 'react';
import { classNames } from '@/lib/class-names';
import { Boundary } from './boundary';
import { Button } from './button';
import { FormSkeleton } from './skeleton';

interface SidePanelProps {
  title: string;
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

const FIELD = ':is(input, textarea, select):not([readonly], :disabled, [type=file])';

/** Takes the keyboard to the panel's first field. The dialog would do so only when it opens, before a form has loaded. */
function Focus({ within }: { within: RefObject<HTMLElement | null> }): ReactNode {
  useEffect(() => (within.current?.querySelector<HTMLElement>(FIELD) ?? within.current)?.focus(), [within]);
  return null;
}

/** Open for as long as it is rendered. What it holds loads and fails inside it. */
export function SidePanel({ title, wide, onClose, children }: SidePanelProps): ReactNode {
  const popup = useRef<HTMLDivElement>(null);

  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Backdrop className="fixed inset-0 z-20 bg-scrim transition-opacity starting:opacity-0" />
        <Dialog.Popup
          ref={popup}
          initialFocus={false}
          className={classNames(
            'fixed inset-y-0 right-0 z-20 flex w-full flex-col border-l bg-panel shadow-2xl outline-none motion-safe:transition-transform starting:translate-x-6',
            wide ? 'max-w-3xl' : 'max-w-xl',
          )}
        >
          <div className="gutter flex h-12 shrink-0 items-center justify-between gap-3 border-b">
            <Dialog.Title className="truncate text-base font-semibold">{title}</Dialog.Title>
            <Button variant="quiet" icon={X} aria-label="Close" onClick={onClose} />
          </div>
          <Focus within={popup} />
          <Boundary fallback={<FormSkeleton />}>
            {children}
            <Focus within={popup} />
          </Boundary>
        </Dialog.Popup>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

export const PanelBody = ({ children }: { children: ReactNode }): ReactNode => (
  <div className="gutter flex min-h-0 flex-1 flex-col gap-4 overflow-y-auto py-5">{children}</div>
);

export const PanelFooter = ({ children }: { children: ReactNode }): ReactNode => (
  <div className="gutter flex shrink-0 flex-wrap justify-end gap-2 border-t py-3">{children}</div>
);
