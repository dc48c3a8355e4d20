import { displayNameSchema, slugSchema } from '@contract/text';
import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import { PanelForm, type ResourceFormProps } from './panel-form';
import { useEditForm } from './use-edit-form';

const schema = z.object({ name: slugSchema, displayName: displayNameSchema });

/** Creates or edits a resource that has a fixed name for URLs and a display name, such as a project. */
export function DisplayNameForm<Saved extends z.infer<typeof schema>>({
  noun,
  example,
  onClose,
  ...options
}: ResourceFormProps<z.infer<typeof schema>, Saved>): ReactNode {
  const { existing } = options;
  const form = useEditForm({
    ...options,
    schema,
    valuesOf: (saved) => ({ name: saved?.name ?? '', displayName: saved?.displayName ?? '' }),
  });
  const hint = existing
    ? 'The name is used in URLs and scripts, so it cannot be changed.'
    : 'Lower-case letters, digits and hyphens. The name is used in URLs, and cannot be changed later.';
  return (
    <PanelForm form={form} action={existing ? 'Save' : `Create ${noun}`} onClose={onClose}>
      <form.Field name="name">
        {(field) => (
          <field.Text label="Name" data placeholder={example.name} readOnly={Boolean(existing)} hint={hint} />
        )}
      </form.Field>
      <form.Field name="displayName">
        {(field) => (
          <field.Text
            label="Display name"
            placeholder={example.displayName}
            hint="Optional. This name is shown in lists."
          />
        )}
      </form.Field>
    </PanelForm>
  );
}
