import { text } from '@contract/text';
import { zoneSchema } from '@contract/zones';
import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import { PanelForm } from '@/components/form/panel-form';
import { useEditForm } from '@/components/form/use-edit-form';
import { SidePanel } from '@/components/overlays/side-panel';
import { useCurrentZone } from '../contexts/current-zone';
import { useUpdateZone } from '../hooks/use-update-zone';

export default function EditZonePanel({ onClose }: { onClose: () => void }): ReactNode {
  const zone = useCurrentZone();
  const update = useUpdateZone();
  const form = useEditForm({
    existing: zone,
    resourceSchema: zoneSchema,
    valuesOf: (saved) => ({ description: saved?.description ?? '' }),
    schema: z.object({ description: text(500) }),
    update: (saved, patch) => update.mutateAsync({ zone: saved, patch }),
    onSaved: onClose,
  });
  return (
    <SidePanel title="Edit zone" onClose={onClose}>
      <PanelForm form={form} action="Save" onClose={onClose}>
        <form.Field name="description">
          {(field) => <field.Text label="Description" hint="Only your team sees it." />}
        </form.Field>
      </PanelForm>
    </SidePanel>
  );
}
