import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import { beforePreview } from '@/components/form/form';
import { PanelForm } from '@/components/form/panel-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { PanelFocus, SidePanel } from '@/components/overlays/side-panel';
import { useCheckChange } from '../hooks/use-template-change';
import { fieldOfChoice } from '../lib/choice';
import type { ChosenTemplate } from '../types';
import { ChangePreview } from './change-preview';
import { TemplateField } from './template-field';

type Values = { template: ChosenTemplate | null };

const NOTHING_CHOSEN: Values = { template: null };

const formSchema: z.ZodMiniType<{ template: ChosenTemplate }, Values> = z.object({
  template: z.pipe(z.custom<Values['template']>(), z.custom<ChosenTemplate>(Boolean, 'Choose a template.')),
});

export default function ApplyPanel({ onClose }: { onClose: () => void }): ReactNode {
  const check = useCheckChange();
  const form = useSaveForm({
    defaultValues: NOTHING_CHOSEN,
    schema: formSchema,
    save: ({ template }) => check.mutateAsync({ kind: 'apply', template }),
    fieldOf: fieldOfChoice,
  });
  return (
    <SidePanel wide title="Apply a template" onClose={onClose}>
      {check.isSuccess ? (
        <ChangePreview change={check.variables} checked={check.data} onBack={check.reset} onClose={onClose} />
      ) : (
        <PanelForm form={beforePreview(form)} action="Preview" onClose={onClose}>
          <form.Field name="template">
            {({ state, handleChange }) => (
              <TemplateField
                none="Choose a template"
                problem={state.meta.errors[0]?.message}
                error={form.failure?.error}
                value={state.value}
                onChange={(template) => handleChange(template ?? null)}
              />
            )}
          </form.Field>
          <PanelFocus />
        </PanelForm>
      )}
    </SidePanel>
  );
}
