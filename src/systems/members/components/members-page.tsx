import { Mail } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { Badge } from '@/components/badge';
import { Line, timeColumn } from '@/components/cells';
import type { Column } from '@/components/data-table';
import { ListPage, NewButton, PanelButton } from '@/components/list-page';
import { actionsColumn } from '@/components/row-actions';
import { lacks } from '@/lib/permissions';
import { useCurrentOrganization } from '@/systems/organizations';
import { useUser } from '@/systems/session';
import { useLeaveOrganization, useMemberActions, useMembers } from '../hooks/use-members';
import type { Member } from '../types';

const InvitePanel = lazy(() => import('./invite-panel'));
const InvitationsPanel = lazy(() => import('./invitations-panel'));
const MemberPanel = lazy(() => import('./member-panel'));

export function MembersPage(): ReactNode {
  const organization = useCurrentOrganization();
  const user = useUser();
  const { remove } = useMemberActions();
  const leave = useLeaveOrganization();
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
    { header: 'Email', width: '1.5fr', cell: ({ email }) => <Line muted>{email}</Line> },
    { header: 'Role', cell: ({ roles }) => <Line data>{roles.join(', ')}</Line> },
    { header: 'Groups', narrow: 'hidden', cell: ({ groups }) => <Line muted>{groups.join(', ')}</Line> },
    timeColumn('Joined', ({ joinedAt }) => joinedAt),
    actionsColumn((member) => ({
      name: member.email,
      editId: member.id,
      denied,
      remove: {
        action: 'Remove',
        description: 'They lose all access at once, and their groups and policies go with them.',
        onConfirm: () => (member.id === user.id ? leave() : remove(member)),
      },
    })),
  ];

  return (
    <ListPage
      title="Members"
      within={organization.displayName}
      useList={useMembers}
      columns={columns}
      actions={
        <>
          <PanelButton panel="invitations" icon={Mail}>
            Open invitations
          </PanelButton>
          <NewButton denied={denied}>Invite</NewButton>
        </>
      }
      panels={{
        new: (close) => <InvitePanel onClose={close} />,
        edit: (close, id) => <MemberPanel id={id} onClose={close} />,
        invitations: (close) => <InvitationsPanel denied={denied} onClose={close} />,
      }}
    />
  );
}
