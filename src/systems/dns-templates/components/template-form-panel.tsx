import { MOST_TEMPLATE_RECORDS } from '@contract/templates';
import { requiredText, text } from '@contract/text';
import { type ReactNode, useState } from 'react';
import * as z from 'zod/mini';
import { Checkbox } from '@/components/form/inputs';
import { PanelForm } from '@/components/form/panel-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { SidePanel } from '@/components/overlays/side-panel';
import { useOpenTemplate } from '../hooks/use-open-template';
import { useSaveTemplate } from '../hooks/use-save-template';
import { NEW_RECORD } from '../lib/record-fields';
import type { Template, TemplateRecord, TemplateSource } from '../types';
import { ConflictNotice } from './conflict-notice';
import { RecordRows } from './record-rows';

const BLANK: TemplateSource = { serviceName: '', records: [NEW_RECORD] };

// The API checks each record, because only it knows which fields a type needs.
const formSchema = z.object({
  serviceName: requiredText(255),
  providerName: text(255),
  description: text(4000),
  variableDescription: text(4000),
  hostRequired: z.boolean(),
  records: z
    .array(z.custom<TemplateRecord>())
    .check(
      z.minLength(1, 'Add at least one record.'),
      z.maxLength(MOST_TEMPLATE_RECORDS, `A template can have at most ${MOST_TEMPLATE_RECORDS} records.`),
    ),
});

interface TemplateFormPanelProps {
  title: string;
  /** The template to edit. Without it, the form creates one. */
  existing?: Template;
  /** What a new template starts with. */
  source?: TemplateSource;
  onClose: () => void;
  /** Shown above the fields. */
  children?: ReactNode;
}

/** Edits the common fields of a template. Its other fields, such as its URLs, are saved as they were. */
export default function TemplateFormPanel(props: TemplateFormPanelProps): ReactNode {
  const { title, existing, onClose, children } = props;
  const [source] = useState(existing?.source ?? props.source ?? BLANK);
  const { mutateAsync: save, conflict } = useSaveTemplate(existing);
  const open = useOpenTemplate();
  const form = useSaveForm({
    defaultValues: {
      serviceName: source.serviceName,
      providerName: source.providerName ?? '',
      description: source.description ?? '',
      variableDescription: source.variableDescription ?? '',
      hostRequired: source.hostRequired ?? false,
      records: source.records,
    },
    schema: formSchema,
    save: (values) =>
      save({
        ...source,
        ...values,
        providerName: values.providerName || undefined,
        description: values.description || undefined,
        variableDescription: values.variableDescription || undefined,
        hostRequired: values.hostRequired || undefined,
      }),
    onSaved: open,
  });

  return (
    <SidePanel wide title={title} onClose={onClose}>
      <PanelForm
        form={form}
        action={existing ? 'Save' : 'Create template'}
        status={conflict && <ConflictNotice {...conflict} />}
        onClose={onClose}
      >
        {children}
        <div className="grid gap-4 sm:grid-cols-2">
          <form.Field name="serviceName">{(field) => <field.Text label="Template name" />}</form.Field>
          <form.Field name="providerName">{(field) => <field.Text label="Provider" hint="Optional." />}</form.Field>
        </div>
        <form.Field name="description">
          {(field) => <field.Text label="Description" lines={1} hint="Optional." />}
        </form.Field>
        <form.Field name="records">
          {({ state, handleChange }) => (
            <RecordRows
              problem={state.meta.errors[0]?.message}
              error={form.failure?.error}
              value={state.value}
              onChange={handleChange}
            />
          )}
        </form.Field>
        <form.Field name="variableDescription">
          {(field) => (
            <field.Text label="Help for the variables" lines={1} hint="Optional. It is shown to whoever applies it." />
          )}
        </form.Field>
        <form.Field name="hostRequired">
          {({ state, handleChange }) => (
            <Checkbox
              label="Require a host"
              description="The template can be applied only below the apex. A CNAME at @ needs this."
              value={state.value}
              onChange={handleChange}
            />
          )}
        </form.Field>
      </PanelForm>
    </SidePanel>
  );
}
