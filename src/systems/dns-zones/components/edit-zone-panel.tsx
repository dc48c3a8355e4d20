import { zonePatchSchema } from '@contract/zones';
import type { ReactNode } from 'react';
import { FormPanel } from '@/components/form/panel-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { useCurrentZone } from '../contexts/current-zone';
import { useUpdateZone } from '../hooks/use-update-zone';

export default function EditZonePanel({ onClose }: { onClose: () => void }): ReactNode {
  const zone = useCurrentZone();
  const form = useSaveForm({
    defaultValues: { description: zone.description },
    schema: zonePatchSchema,
    save: useUpdateZone(zone),
    onSaved: onClose,
  });
  return (
    <FormPanel form={form} title="Edit zone" action="Save" onClose={onClose}>
      <form.Field name="description">
        {(field) => <field.Text label="Description" hint="Only your team sees it." />}
      </form.Field>
    </FormPanel>
  );
}
