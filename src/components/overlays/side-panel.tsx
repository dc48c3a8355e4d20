import { Dialog } from '@base-ui/react/dialog';
import { X } from 'lucide-react';
import { createContext, type ReactNode, type RefObject, use, useEffect, useRef, useState } from 'react';
import { classNames } from '@/lib/ui/class-names';
import { Button } from '../controls/button';
import { Boundary } from '../status/boundary';
import { FormSkeleton } from '../status/skeleton';

interface SidePanelProps {
  title: string;
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

const FIELD = ':is(input, textarea, select):not([readonly], :disabled, [type=file])';

const PopupContext = createContext<RefObject<HTMLElement | null>>({ current: null });

/** Focuses the panel's first field. The dialog would do that only when it opens, before a form has loaded. */
export function PanelFocus(): ReactNode {
  const popup = use(PopupContext);
  useEffect(() => (popup.current?.querySelector<HTMLElement>(FIELD) ?? popup.current)?.focus(), [popup]);
  return null;
}

/** The panel is open while it is rendered. Its content's loading and error states are shown inside it. */
export function SidePanel({ title, wide, onClose, children }: SidePanelProps): ReactNode {
  const popup = useRef<HTMLDivElement>(null);
  const [opener] = useState(() => document.activeElement);

  return (
    <Dialog.Root open onOpenChange={() => popup.current?.querySelector('[data-keeps-open]') ?? onClose()}>
      <Dialog.Portal>
        <Dialog.Backdrop className="fixed inset-0 z-20 bg-scrim transition-opacity starting:opacity-0" />
        <Dialog.Popup
          ref={popup}
          initialFocus={false}
          finalFocus={() => (opener instanceof HTMLElement && opener.isConnected ? opener : true)}
          className={classNames(
            'fixed inset-y-0 right-0 z-20 flex w-full flex-col border-l bg-panel shadow-2xl outline-none motion-safe:transition-transform starting:translate-x-6',
            wide ? 'max-w-3xl' : 'max-w-xl',
          )}
        >
          <div className="gutter flex h-12 shrink-0 items-center justify-between gap-3 border-b">
            <Dialog.Title className="truncate text-base font-semibold">{title}</Dialog.Title>
            <Button variant="quiet" icon={X} aria-label="Close" onClick={onClose} />
          </div>
          <PopupContext value={popup}>
            <PanelFocus />
            <Boundary fallback={<FormSkeleton />}>
              {children}
              <PanelFocus />
            </Boundary>
          </PopupContext>
        </Dialog.Popup>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

/** A checkbox's label has a minimum height, so in a full panel it would shrink to that and overlap the next field. */
export const PanelBody = ({ children }: { children: ReactNode }): ReactNode => (
  <div className="gutter flex min-h-0 flex-1 flex-col gap-4 overflow-y-auto py-5 [&>label]:shrink-0">{children}</div>
);

/** Between a panel's body and its buttons, so that a failure is in view however far the body is scrolled. */
export const PanelStatus = ({ children }: { children: ReactNode }): ReactNode => (
  <div className="gutter max-h-[40%] shrink-0 space-y-3 overflow-y-auto border-t py-3 empty:hidden">{children}</div>
);

export const PanelFooter = ({ children }: { children: ReactNode }): ReactNode => (
  <div className="gutter flex shrink-0 flex-wrap justify-end gap-2 border-t py-3">{children}</div>
);

/** What a panel shows instead of its form, such as a secret that is shown only once. Only a button closes it. */
export const PanelResult = ({ onClose, children }: { onClose: () => void; children: ReactNode }): ReactNode => (
  <>
    <PanelBody>{children}</PanelBody>
    <PanelFooter>
      <Button variant="primary" data-keeps-open onClick={onClose}>
        Done
      </Button>
    </PanelFooter>
    <PanelFocus />
  </>
);
