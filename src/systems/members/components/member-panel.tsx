import { roleNameSchema } from '@contract/iam';
import { memberSchema } from '@contract/members';
import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import { PanelForm } from '@/components/form/panel-form';
import { useEditForm } from '@/components/form/use-edit-form';
import { Facts } from '@/components/layout/section';
import { SidePanel } from '@/components/overlays/side-panel';
import { RoleField } from '@/systems/iam-roles';
import { useMember } from '../hooks/use-members';
import { useUpdateMember } from '../hooks/use-update-member';

interface MemberPanelProps {
  id: string;
  onClose: () => void;
}

/** The chosen role replaces all of the member's roles. */
const memberFormSchema = z.pipe(
  z.object({ role: roleNameSchema }),
  z.transform(({ role }): { roles: [string] } => ({ roles: [role] })),
);

function MemberForm({ id, onClose }: MemberPanelProps): ReactNode {
  const member = useMember(id);
  const update = useUpdateMember();
  const form = useEditForm({
    existing: member,
    resourceSchema: memberSchema,
    valuesOf: (saved) => ({ role: saved?.roles[0] ?? 'member' }),
    schema: memberFormSchema,
    update: (saved, { expected }, { roles: [role] }) =>
      update.mutateAsync({ member: saved, patch: { role, expected } }),
    onSaved: onClose,
  });
  return (
    <PanelForm form={form} action="Save" onClose={onClose}>
      <Facts
        facts={{ Name: member.name, Email: member.email, 'Current roles': (form.base ?? member).roles.join(', ') }}
      />
      <form.Field name="role">{() => <RoleField />}</form.Field>
      <p className="text-muted">
        This role replaces the member’s current roles on the organization. Their groups and other policies do not
        change.
      </p>
    </PanelForm>
  );
}

export default function MemberPanel(props: MemberPanelProps): ReactNode {
  return (
    <SidePanel title="Change role" onClose={props.onClose}>
      <MemberForm {...props} />
    </SidePanel>
  );
}
