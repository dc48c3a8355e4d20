import { groupSchema, newNamedSchema } from '@contract/iam';
import { text } from '@contract/text';
import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import { PanelForm } from '@/components/form/panel-form';
import { useEditForm } from '@/components/form/use-edit-form';
import { SidePanel } from '@/components/overlays/side-panel';
import { useOpenPanel } from '@/lib/routing/panels';
import { useInstance } from '@/systems/session';
import { useCreateGroup } from '../hooks/use-create-group';
import { useGroup } from '../hooks/use-groups';
import { useUpdateGroup } from '../hooks/use-update-group';
import type { Group } from '../types';
import { PANELS } from './panels';

/** An empty field means that the group follows no group of the provider. */
const groupFormSchema = z.extend(z.required(newNamedSchema), {
  providerGroup: z.pipe(
    text(255),
    z.transform((name) => name || null),
  ),
});

function GroupForm({ group, onClose }: { group?: Group; onClose: () => void }): ReactNode {
  const create = useCreateGroup();
  const update = useUpdateGroup();
  const openPanel = useOpenPanel();
  const { singleSignOn } = useInstance();
  const form = useEditForm({
    existing: group,
    resourceSchema: groupSchema,
    valuesOf: (saved) => ({
      name: saved?.name ?? '',
      description: saved?.description ?? '',
      providerGroup: saved?.providerGroup ?? '',
    }),
    schema: groupFormSchema,
    create: create.mutateAsync,
    update: (saved, patch) => update.mutateAsync({ group: saved, patch }),
    onSaved: ({ id }) => (group ? onClose() : openPanel({ panel: PANELS.members, itemId: id }, 'replace')),
  });
  return (
    <PanelForm form={form} action={group ? 'Save' : 'Create group'} onClose={onClose}>
      <form.Field name="name">{(field) => <field.Text label="Name" placeholder="On call" />}</form.Field>
      <form.Field name="description">
        {(field) => <field.Text label="Description" hint="Optional. Describe what it is used for." />}
      </form.Field>
      {(singleSignOn || group?.providerGroup) && (
        <form.Field name="providerGroup">
          {(field) => (
            <field.Text
              label="Follows the provider’s group"
              data
              hint="Optional. Enter the group’s name or ID exactly as the identity provider sends it. At each single sign-on, a person is added to this group if they are in the provider’s group, and removed if they are not."
            />
          )}
        </form.Field>
      )}
    </PanelForm>
  );
}

const EditForm = ({ id, onClose }: { id: string; onClose: () => void }): ReactNode => (
  <GroupForm group={useGroup(id)} onClose={onClose} />
);

export default function GroupPanel({ id, onClose }: { id?: string; onClose: () => void }): ReactNode {
  return (
    <SidePanel title={id ? 'Edit group' : 'New group'} onClose={onClose}>
      {id ? <EditForm id={id} onClose={onClose} /> : <GroupForm onClose={onClose} />}
    </SidePanel>
  );
}
