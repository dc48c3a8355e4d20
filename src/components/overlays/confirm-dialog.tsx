import { type ReactNode, useEffect, useRef, useState, useTransition } from 'react';
import { offerReview, type ReviewOffer } from '@/lib/ui/review-offer';
import { Button } from '../controls/button';
import { TextInput } from '../form/inputs';
import { FailureNotice } from '../status/failure';
import { Modal } from './modal';

export interface Confirmation {
  title: string;
  /** What will happen, including anything else that will be deleted. */
  description: ReactNode;
  action: string;
  /** A name that the user must type to confirm. Use it for a resource that contains other resources. */
  name?: string;
  onConfirm: () => unknown;
  /** A less destructive alternative, shown beside the action. */
  otherwise?: { label: string; onChoose: () => void };
}

interface ConfirmDialogProps extends Confirmation {
  onClose: () => void;
  cancel?: string;
  /** Why the action cannot be taken yet. */
  denied?: string;
  children?: ReactNode;
}

export default function ConfirmDialog({
  title,
  description,
  action,
  name,
  onConfirm,
  otherwise,
  onClose,
  cancel = 'Cancel',
  denied,
  children,
}: ConfirmDialogProps): ReactNode {
  const [typed, setTyped] = useState('');
  const [error, setError] = useState<unknown>();
  const [isBusy, startTransition] = useTransition();
  const untyped = name && typed.trim() !== name ? `Type ${name} first.` : undefined;

  const form = useRef<HTMLFormElement>(null);
  // The field for the name may appear after the dialog has opened.
  useEffect(() => (name ? form.current?.querySelector('input')?.focus() : undefined), [name]);

  async function confirm(): Promise<void> {
    try {
      await onConfirm();
      onClose();
    } catch (failure) {
      setError(failure);
    }
  }

  function review(offer: ReviewOffer): void {
    onClose();
    offerReview(offer);
  }

  return (
    <Modal title={title} description={description} onClose={onClose}>
      <form
        ref={form}
        className="space-y-4"
        onSubmit={(event) => {
          event.preventDefault();
          // In React's tree this form may be inside a panel's form, which must not be submitted too.
          event.stopPropagation();
          startTransition(confirm);
        }}
      >
        {children}
        {name && <TextInput label={`Type ${name} to confirm`} data value={typed} onChange={setTyped} />}
        {error !== undefined && <FailureNotice error={error} onReview={review} />}
        <div className="flex flex-wrap justify-end gap-2">
          <Button onClick={onClose}>{cancel}</Button>
          {otherwise && (
            <Button
              onClick={() => {
                otherwise.onChoose();
                onClose();
              }}
            >
              {otherwise.label}
            </Button>
          )}
          <Button type="submit" variant="danger" busy={isBusy} denied={untyped ?? denied}>
            {action}
          </Button>
        </div>
      </form>
    </Modal>
  );
}
