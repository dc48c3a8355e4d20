import { displayNameSchema, slugSchema } from '@contract/text';
import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import { FormPanel } from './panel-form';
import { useSaveForm } from './use-save-form';

const schema = z.object({ name: slugSchema, displayName: displayNameSchema });
type Names = z.infer<typeof schema>;

interface NamePanelProps {
  kind: string;
  example: Names;
  /** Given when editing. Its name is then fixed. */
  existing?: Names;
  save: (names: Names) => Promise<Names>;
  onSaved: (saved: Names) => unknown;
  onClose: () => void;
}

/** Creates or edits something that has only a name for addresses and a name for people. */
export default function NamePanel({ kind, example, existing, save, onSaved, onClose }: NamePanelProps): ReactNode {
  const form = useSaveForm({
    defaultValues: { name: existing?.name ?? '', displayName: existing?.displayName ?? '' },
    schema,
    save,
    onSaved,
  });
  const hint = existing
    ? 'It stands in addresses and scripts, so it cannot change.'
    : 'Lower-case letters, digits and hyphens. It stands in addresses, and cannot change later.';
  return (
    <FormPanel
      form={form}
      title={`${existing ? 'Edit' : 'New'} ${kind}`}
      action={existing ? 'Save' : `Create ${kind}`}
      onClose={onClose}
    >
      <form.Field name="name">
        {(field) => (
          <field.Text label="Name" data placeholder={example.name} readOnly={Boolean(existing)} hint={hint} />
        )}
      </form.Field>
      <form.Field name="displayName">
        {(field) => (
          <field.Text label="Display name" placeholder={example.displayName} hint="Optional. How it reads in lists." />
        )}
      </form.Field>
    </FormPanel>
  );
}
