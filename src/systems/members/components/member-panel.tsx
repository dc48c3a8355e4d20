import { memberPatchSchema } from '@contract/members';
import type { ReactNode } from 'react';
import { PanelForm } from '@/components/form/panel-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { Facts } from '@/components/layout/section';
import { SidePanel } from '@/components/overlays/side-panel';
import { RoleField } from '@/systems/iam-roles';
import { useMember } from '../hooks/use-members';
import { useUpdateMember } from '../hooks/use-update-member';

interface MemberPanelProps {
  id: string;
  onClose: () => void;
}

function MemberForm({ id, onClose }: MemberPanelProps): ReactNode {
  const member = useMember(id);
  const update = useUpdateMember();
  const form = useSaveForm({
    defaultValues: { role: member.roles[0] ?? 'member' },
    schema: memberPatchSchema,
    save: (patch) => update.mutateAsync({ member, patch }),
    onSaved: onClose,
  });
  return (
    <PanelForm form={form} action="Save" onClose={onClose}>
      <Facts facts={{ Name: member.name, Email: member.email, 'Current roles': member.roles.join(', ') }} />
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
