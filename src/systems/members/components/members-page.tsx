import { Mail, Pencil, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { ListPage } from '@/components/layout/list-page';
import { Line, timeColumn } from '@/components/lists/cells';
import type { Column } from '@/components/lists/data-table';
import { NewButton, PanelButton, Panels } from '@/components/overlays/panels';
import { Badge } from '@/components/status/badge';
import { lacks } from '@/lib/permissions';
import { defineItemPanel, definePanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useCurrentOrganization } from '@/systems/organizations';
import { useUser } from '@/systems/session';
import { useMembers } from '../hooks/use-members';
import type { Member } from '../types';

const InvitePanel = lazyPart(() => import('./invite-panel'));
const InvitationsPanel = lazyPart(() => import('./invitations-panel'));
const MemberPanel = lazyPart(() => import('./member-panel'));
const RemoveMemberPanel = lazyPart(() => import('./remove-member-panel'));
const LeavePanel = lazyPart(() => import('./leave-panel'));

const PANELS = {
  new: definePanel('new'),
  edit: defineItemPanel('edit'),
  remove: defineItemPanel('remove'),
  invitations: definePanel('invitations'),
};

export function MembersPage(): ReactNode {
  const organization = useCurrentOrganization();
  const user = useUser();
  const denied = lacks(organization, 'iam.write');

  const columns: Column<Member>[] = [
    {
      header: 'Name',
      narrow: 'hidden',
      cell: ({ id, name }) => (
        <>
          <Line>{name}</Line>
          {id === user.id && <Badge>You</Badge>}
        </>
      ),
    },
    {
      header: 'Email',
      width: '1.5fr',
      cell: ({ email, disabled }) => (
        <>
          <Line muted>{email}</Line>
          {disabled && <Badge tone="warn">Disabled</Badge>}
        </>
      ),
    },
    { header: 'Role', cell: ({ roles }) => <Line data>{roles.join(', ')}</Line> },
    { header: 'Groups', narrow: 'hidden', cell: ({ groups }) => <Line muted>{groups.join(', ')}</Line> },
    timeColumn('Joined', ({ joinedAt }) => joinedAt),
    {
      header: 'Actions',
      width: '3.5rem',
      actions: true,
      cell: ({ id, email }) => {
        const button = { itemId: id, variant: 'quiet', denied } as const;
        return (
          <span className="relative flex">
            <PanelButton {...button} panel={PANELS.edit} icon={Pencil} aria-label={`Edit ${email}`} />
            <PanelButton {...button} panel={PANELS.remove} icon={Trash2} aria-label={`Remove ${email}`} />
          </span>
        );
      },
    },
  ];

  return (
    <ListPage
      title="Members"
      within={organization.displayName}
      useList={useMembers}
      columns={columns}
      actions={
        <>
          <PanelButton panel={PANELS.invitations} icon={Mail}>
            Open invitations
          </PanelButton>
          <NewButton panel={PANELS.new} denied={denied}>
            Invite
          </NewButton>
        </>
      }
    >
      <Panels
        panels={PANELS}
        render={{
          new: (close) => <InvitePanel onClose={close} />,
          edit: (close, id) => <MemberPanel id={id} onClose={close} />,
          remove: (close, id) =>
            id === user.id ? <LeavePanel onClose={close} /> : <RemoveMemberPanel id={id} onClose={close} />,
          invitations: (close) => <InvitationsPanel denied={denied} onClose={close} />,
        }}
      />
    </ListPage>
  );
}
