import { defaultTemplateSchema } from '@contract/templates';
import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import { PanelForm } from '@/components/form/panel-form';
import { useEditForm } from '@/components/form/use-edit-form';
import { SidePanel } from '@/components/overlays/side-panel';
import { useDefaultTemplate, useSetDefaultTemplate } from '../hooks/use-default-template';
import { fieldOfChoice } from '../lib/choice';
import type { ChosenTemplate } from '../types';
import { TemplateField } from './template-field';

const formSchema = z.object({ template: z.custom<ChosenTemplate | null>() });

function DefaultTemplateForm({ onClose }: { onClose: () => void }): ReactNode {
  const save = useSetDefaultTemplate().mutateAsync;
  const form = useEditForm({
    existing: { template: useDefaultTemplate() },
    resourceSchema: defaultTemplateSchema,
    valuesOf: (saved) => ({ template: saved?.template ?? null }),
    schema: formSchema,
    update: (_, { expected }, { template }) => save({ template, expected }),
    onSaved: onClose,
    fieldOf: fieldOfChoice,
  });
  return (
    <PanelForm form={form} action="Save" onClose={onClose}>
      <p>Each new zone gets the same values. The zones that exist already do not change.</p>
      <form.Field name="template">
        {({ state, handleChange }) => (
          <TemplateField
            none="No template"
            error={form.failure?.error}
            value={state.value}
            onChange={(template) => handleChange(template ?? null)}
          />
        )}
      </form.Field>
    </PanelForm>
  );
}

export default function DefaultTemplatePanel({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <SidePanel title="Default template" onClose={onClose}>
      <DefaultTemplateForm onClose={onClose} />
    </SidePanel>
  );
}
