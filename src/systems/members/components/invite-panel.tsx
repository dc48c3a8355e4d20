import { newInvitationSchema } from '@contract/members';
import { type ReactNode, useState } from 'react';
import { Copyable } from '@/components/controls/copy-button';
import { PanelForm } from '@/components/form/panel-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { PanelResult, SidePanel } from '@/components/overlays/side-panel';
import { Notice } from '@/components/status/notice';
import { RoleField } from '@/systems/iam-roles';
import { useInvite } from '../hooks/use-invitations';
import type { SentInvitation } from '../types';

const MAIL = {
  sent: { tone: 'good', title: 'The invitation was sent by email' },
  off: { tone: 'accent', title: 'Send them this link' },
  failed: { tone: 'warn', title: 'The email could not be sent, so send them this link yourself' },
  limited: {
    tone: 'warn',
    title: 'This address has had too many invitation emails today, so send them this link yourself',
  },
} as const;

function InviteForm({ onSent, onClose }: { onSent: (sent: SentInvitation) => void; onClose: () => void }): ReactNode {
  const form = useSaveForm({
    defaultValues: { email: '', role: 'viewer' },
    schema: newInvitationSchema,
    save: useInvite().mutateAsync,
    onSaved: onSent,
  });
  return (
    <PanelForm form={form} action="Invite" onClose={onClose}>
      <form.Field name="email">{(field) => <field.Text label="Email" type="email" />}</form.Field>
      <form.Field name="role">{() => <RoleField />}</form.Field>
      <p className="text-muted">
        The role applies to the whole organization. To give access to only one project or zone, choose the role
        “member”, then use the Access tab of that project or zone.
      </p>
    </PanelForm>
  );
}

export default function InvitePanel({ onClose }: { onClose: () => void }): ReactNode {
  const [sent, setSent] = useState<SentInvitation>();
  return (
    <SidePanel title="Invite someone" onClose={onClose}>
      {sent ? (
        <PanelResult onClose={onClose}>
          <Notice {...MAIL[sent.mail]}>
            The link works once, only for {sent.email}, and expires in 7 days. It is not shown again.
          </Notice>
          <Copyable text={sent.url} label="the link" />
        </PanelResult>
      ) : (
        <InviteForm onSent={setSent} onClose={onClose} />
      )}
    </SidePanel>
  );
}
