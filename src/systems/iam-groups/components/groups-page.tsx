import { Users } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { Line, PanelLink, timeColumn } from '@/components/cells';
import type { Column } from '@/components/data-table';
import { EmptyState } from '@/components/empty-state';
import { ListPage, NewButton } from '@/components/list-page';
import { actionsColumn } from '@/components/row-actions';
import { lacks } from '@/lib/permissions';
import { plural } from '@/lib/plural';
import { useCurrentOrganization } from '@/systems/organizations';
import { useGroupActions, useGroups } from '../hooks/use-groups';
import type { Group } from '../types';

const GroupPanel = lazy(() => import('./group-panel'));
const GroupMembersPanel = lazy(() => import('./group-members-panel'));

export function GroupsPage(): ReactNode {
  const organization = useCurrentOrganization();
  const { remove } = useGroupActions();
  const denied = lacks(organization, 'iam.write');

  const columns: Column<Group>[] = [
    {
      header: 'Group',
      cell: ({ id, name }) => (
        <PanelLink panel="members" id={id}>
          {name}
        </PanelLink>
      ),
    },
    {
      header: 'Description',
      width: '2fr',
      narrow: 'hidden',
      cell: ({ description }) => <Line muted>{description}</Line>,
    },
    { header: 'Members', width: '5rem', cell: ({ memberCount }) => memberCount },
    timeColumn('Created', ({ createdAt }) => createdAt),
    actionsColumn((group) => ({
      name: group.name,
      editId: group.id,
      denied,
      remove: {
        name: group.name,
        description: `Its policies go with it, and its ${plural(group.memberCount, 'member')} lose what those gave.`,
        onConfirm: () => remove(group),
      },
    })),
  ];

  return (
    <ListPage
      title="Groups"
      within={organization.displayName}
      useList={useGroups}
      columns={columns}
      actions={<NewButton denied={denied}>New group</NewButton>}
      panels={{
        new: (close) => <GroupPanel onClose={close} />,
        edit: (close, id) => <GroupPanel id={id} onClose={close} />,
        members: (close, id) => <GroupMembersPanel id={id} denied={denied} onClose={close} />,
      }}
      empty={
        <EmptyState icon={Users} title="No groups yet" actions={<NewButton denied={denied}>Create a group</NewButton>}>
          Give access to a group once, and each of its members has it.
        </EmptyState>
      }
    />
  );
}
