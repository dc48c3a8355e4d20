import { type AnyFormApi, useSelector } from '@tanstack/react-form';
import { type ReactNode, useEffect, useRef } from 'react';
import { Button } from '../controls/button';
import { FailureNotice } from '../status/failure';
import type { EditConflict } from './conflict-notice';
import { RefusalsContext } from './fields';
import type { SaveFailure } from './use-save-form';

export interface SaveForm {
  api: AnyFormApi;
  failure?: SaveFailure;
  conflict?: EditConflict;
  hasUnsaved: () => boolean;
}

export function Form({
  form,
  className,
  children,
}: {
  form: SaveForm;
  className?: string;
  children: ReactNode;
}): ReactNode {
  const element = useRef<HTMLFormElement>(null);
  const finishedAttempts = useSelector(form.api.store, (state) => (state.isSubmitting ? 0 : state.submissionAttempts));

  // After a failed submit, focus the first invalid field.
  useEffect(() => {
    if (finishedAttempts > 0)
      element.current?.querySelector<HTMLElement>('[aria-invalid=true], [data-invalid] input')?.focus();
  }, [finishedAttempts, form.failure]);

  return (
    <form
      ref={element}
      noValidate
      className={className}
      onSubmit={(event) => {
        event.preventDefault();
        void form.api.handleSubmit();
      }}
    >
      <RefusalsContext value={form.failure?.refusals}>{children}</RefusalsContext>
    </form>
  );
}

/** Shows an error that does not belong to any field. */
export function FormFailure({ form: { failure } }: { form: SaveForm }): ReactNode {
  return failure?.refusals.size === 0 && <FailureNotice error={failure.error} />;
}

export function SubmitButton({
  form,
  className,
  children,
}: {
  form: SaveForm;
  className?: string;
  children: string;
}): ReactNode {
  const isSubmitting = useSelector(form.api.store, (state) => state.isSubmitting);
  return (
    <Button type="submit" variant="primary" busy={isSubmitting} className={className}>
      {children}
    </Button>
  );
}

/** For a form whose submit is only a preview. The user can come back from it, and then nothing has been saved. */
export const beforePreview = (form: SaveForm): SaveForm => ({
  ...form,
  hasUnsaved: () => !form.api.state.isDefaultValue,
});
