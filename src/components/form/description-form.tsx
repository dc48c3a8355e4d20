import { newNamedSchema } from '@contract/iam';
import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import { PanelForm, type ResourceFormProps } from './panel-form';
import { useEditForm } from './use-edit-form';

const schema = z.required(newNamedSchema);

/** Creates or edits a resource that has only a name and a description, such as a group. */
export function DescriptionForm<Saved extends z.infer<typeof schema>>({
  noun,
  example,
  onClose,
  ...options
}: ResourceFormProps<z.infer<typeof schema>, Saved>): ReactNode {
  const { existing } = options;
  const form = useEditForm({
    ...options,
    schema,
    valuesOf: (saved) => ({ name: saved?.name ?? '', description: saved?.description ?? '' }),
  });
  return (
    <PanelForm form={form} action={existing ? 'Save' : `Create ${noun}`} onClose={onClose}>
      <form.Field name="name">{(field) => <field.Text label="Name" placeholder={example.name} />}</form.Field>
      <form.Field name="description">
        {(field) => <field.Text label="Description" hint="Optional. Describe what it is used for." />}
      </form.Field>
    </PanelForm>
  );
}
