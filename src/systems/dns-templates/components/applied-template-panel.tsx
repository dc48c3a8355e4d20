import { pick } from 'es-toolkit';
import { type ReactNode, useState } from 'react';
import * as z from 'zod/mini';
import { beforePreview } from '@/components/form/form';
import { PanelForm } from '@/components/form/panel-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { PanelBody, PanelFocus, SidePanel } from '@/components/overlays/side-panel';
import { useCheckChange } from '../hooks/use-template-change';
import { useTemplate } from '../hooks/use-templates';
import { fieldOfChoice, neededVariables } from '../lib/choice';
import type { TemplateChoice, TemplateUse } from '../types';
import { ChangePreview } from './change-preview';
import { ChoiceFields } from './choice-fields';

const formSchema = z.object({ template: z.custom<TemplateChoice>() });

/** Asks for the variables first, if the template has any. */
function Update({ use, onClose }: { use: TemplateUse; onClose: () => void }): ReactNode {
  const template = useTemplate(use.templateId);
  const groups = use.groups ?? undefined;
  const needed = neededVariables(template, { groups });
  // The API refuses a variable that the template no longer has.
  const choice: TemplateChoice = { variables: pick(use.variables, needed), groups };
  const check = useCheckChange();
  const form = useSaveForm({
    defaultValues: { template: choice },
    schema: formSchema,
    save: ({ template: { variables } }) => check.mutateAsync({ kind: 'update', useId: use.id, variables }),
    fieldOf: fieldOfChoice,
  });

  if (needed.length === 0) return <ChangePreview change={{ kind: 'update', useId: use.id }} onClose={onClose} />;
  if (check.isSuccess)
    return <ChangePreview change={check.variables} checked={check.data} onBack={check.reset} onClose={onClose} />;
  return (
    <PanelForm form={beforePreview(form)} action="Preview" onClose={onClose}>
      <p>The update uses the template as it is now, with these values. It keeps the host and the groups.</p>
      <form.Field name="template">
        {({ state, handleChange }) => (
          <ChoiceFields
            onlyVariables
            template={template}
            error={form.failure?.error}
            value={state.value}
            onChange={handleChange}
          />
        )}
      </form.Field>
      <PanelFocus />
    </PanelForm>
  );
}

interface AppliedTemplatePanelProps {
  kind: 'update' | 'remove';
  /** Undefined if the zone has no such use. */
  use: TemplateUse | undefined;
  /** A link to the panel can open before the zone's uses have loaded. */
  isLoading: boolean;
  onClose: () => void;
}

export default function AppliedTemplatePanel({
  kind,
  isLoading,
  onClose,
  ...props
}: AppliedTemplatePanelProps): ReactNode {
  // Kept once it is known, because taking the template off removes it from the list before the panel closes.
  const [use, setUse] = useState(props.use);
  if (!use && props.use) setUse(props.use);
  const name = use?.templateName ?? 'the template';
  return (
    <SidePanel wide title={kind === 'update' ? `Update ${name}` : `Take off ${name}`} onClose={onClose}>
      {!use && <PanelBody>{isLoading ? 'Loading…' : 'This template is no longer applied in this zone.'}</PanelBody>}
      {use && kind === 'update' && <Update use={use} onClose={onClose} />}
      {use && kind === 'remove' && <ChangePreview change={{ kind, useId: use.id }} onClose={onClose} />}
    </SidePanel>
  );
}
