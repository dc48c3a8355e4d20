import type { ComponentType, ReactNode } from 'react';
import * as z from 'zod/mini';
import { newZoneSchema } from '@contract/zones';
import { beforePreview } from '@/components/form/form';
import { PanelForm } from '@/components/form/panel-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { SidePanel } from '@/components/overlays/side-panel';
import { Boundary } from '@/components/status/boundary';
import { useAddZone } from '../hooks/use-add-zone';
import type { NewZone, TemplateFieldProps } from '../types';
import { AdditionStep } from './addition-step';
import { ZoneNameHint } from './zone-name-hint';

const BLANK: { name: string; description: string; template: NewZone['template'] } = {
  name: '',
  description: '',
  template: undefined,
};

// The API checks the template's choices, and its field shows those errors.
const formSchema = z.extend(z.required(newZoneSchema), { template: z.custom<NewZone['template']>() });

interface NewZonePanelProps {
  TemplateField: ComponentType<TemplateFieldProps>;
  onClose: () => void;
}

export default function NewZonePanel({ TemplateField, onClose }: NewZonePanelProps): ReactNode {
  const { data: checked, mutateAsync, reset } = useAddZone();
  const form = useSaveForm({ defaultValues: BLANK, schema: formSchema, save: (create) => mutateAsync({ create }) });
  if (checked)
    return (
      <SidePanel wide title="New zone" onClose={onClose}>
        <AdditionStep checked={checked} onBack={reset} />
      </SidePanel>
    );

  return (
    <SidePanel title="New zone" onClose={onClose}>
      <PanelForm form={beforePreview(form)} action="Create zone" onClose={onClose}>
        <form.Field name="name">
          {(field) => (
            <field.Text
              label="Domain name"
              data
              placeholder="example.com"
              hint={<ZoneNameHint typed={field.state.value} />}
            />
          )}
        </form.Field>
        <form.Field name="description">
          {(field) => <field.Text label="Description" hint="Optional. Only your team sees it." />}
        </form.Field>
        <form.Field name="template">
          {({ state, handleChange }) => (
            <Boundary>
              <TemplateField error={form.failure?.error} value={state.value} onChange={handleChange} />
            </Boundary>
          )}
        </form.Field>
      </PanelForm>
    </SidePanel>
  );
}
