import { newRoleSchema, roleSchema } from '@contract/iam';
import { PERMISSIONS } from '@contract/permissions';
import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import { PanelForm } from '@/components/form/panel-form';
import { useEditForm } from '@/components/form/use-edit-form';
import { SidePanel } from '@/components/overlays/side-panel';
import { useCreateRole } from '../hooks/use-create-role';
import { useRole } from '../hooks/use-roles';
import { useUpdateRole } from '../hooks/use-update-role';
import type { Role } from '../types';
import { PermissionGrid } from './permission-grid';

const roleFormSchema = z.required(newRoleSchema);

function RoleForm({ role, onClose }: { role?: Role; onClose: () => void }): ReactNode {
  const create = useCreateRole();
  const update = useUpdateRole();
  const form = useEditForm({
    existing: role,
    resourceSchema: roleSchema,
    valuesOf: (saved) => ({
      name: saved?.name ?? '',
      description: saved?.description ?? '',
      permissions: PERMISSIONS.filter((permission) => saved?.permissions.includes(permission)),
    }),
    schema: roleFormSchema,
    create: create.mutateAsync,
    update: (saved, patch) => update.mutateAsync({ role: saved, patch }),
    onSaved: onClose,
  });
  return (
    <PanelForm form={form} action={role ? 'Save' : 'Create role'} onClose={onClose}>
      <form.Field name="name">
        {(field) => (
          <field.Text
            label="Name"
            data
            placeholder="auditor"
            readOnly={Boolean(role)}
            hint="The name is used in policies and scripts, so it cannot be changed."
          />
        )}
      </form.Field>
      <form.Field name="description">
        {(field) => <field.Text label="Description" hint="Optional. Shown where the role is chosen." />}
      </form.Field>
      <form.Field name="permissions">{() => <PermissionGrid />}</form.Field>
    </PanelForm>
  );
}

const EditForm = ({ name, onClose }: { name: string; onClose: () => void }): ReactNode => (
  <RoleForm role={useRole(name)} onClose={onClose} />
);

export default function RolePanel({ name, onClose }: { name?: string; onClose: () => void }): ReactNode {
  return (
    <SidePanel title={name ? 'Edit role' : 'New role'} onClose={onClose}>
      {name ? <EditForm name={name} onClose={onClose} /> : <RoleForm onClose={onClose} />}
    </SidePanel>
  );
}
