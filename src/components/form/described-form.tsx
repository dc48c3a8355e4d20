import { newNamedSchema } from '@contract/iam';
import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import { PanelForm } from './panel-form';
import { useSaveForm } from './use-save-form';

const schema = z.required(newNamedSchema);
type Described = z.infer<typeof schema>;

interface DescribedFormProps<T> {
  action: string;
  example: string;
  existing?: Described;
  save: (values: Described) => Promise<T>;
  onSaved: (saved: T) => unknown;
  onClose: () => void;
}

/** The form of something that has only a name and a description. */
export function DescribedForm<T>({
  action,
  example,
  existing,
  save,
  onSaved,
  onClose,
}: DescribedFormProps<T>): ReactNode {
  const form = useSaveForm({
    defaultValues: { name: existing?.name ?? '', description: existing?.description ?? '' },
    schema,
    save,
    onSaved,
  });
  return (
    <PanelForm form={form} action={action} onClose={onClose}>
      <form.Field name="name">{(field) => <field.Text label="Name" placeholder={example} />}</form.Field>
      <form.Field name="description">
        {(field) => <field.Text label="Description" hint="Optional. What it is for." />}
      </form.Field>
    </PanelForm>
  );
}
