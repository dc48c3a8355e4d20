import { Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { ListPage } from '@/components/layout/list-page';
import { Line, PanelLink, timeColumn } from '@/components/lists/cells';
import type { Column } from '@/components/lists/data-table';
import { actionsColumn } from '@/components/lists/row-actions';
import { NewButton, Panels } from '@/components/overlays/panels';
import { EmptyState } from '@/components/status/empty-state';
import { lacks } from '@/lib/permissions';
import { lazyPart } from '@/lib/ui/lazy-part';
import { plural } from '@/lib/ui/plural';
import { useCurrentOrganization } from '@/systems/organizations';
import { useDeleteGroup } from '../hooks/use-delete-group';
import { useGroups } from '../hooks/use-groups';
import type { Group } from '../types';
import { PANELS } from './panels';

const GroupPanel = lazyPart(() => import('./group-panel'));
const GroupMembersPanel = lazyPart(() => import('./group-members-panel'));

export function GroupsPage(): ReactNode {
  const organization = useCurrentOrganization();
  const remove = useDeleteGroup();
  const denied = lacks(organization, 'iam.write');

  const columns: Column<Group>[] = [
    {
      header: 'Group',
      width: '2fr',
      cell: ({ id, name, providerGroup }) => (
        <>
          <PanelLink panel={PANELS.members} itemId={id}>
            {name}
          </PanelLink>
          {providerGroup && <Line muted>{`Follows ${providerGroup}`}</Line>}
        </>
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
      edit: { panel: PANELS.edit, itemId: group.id },
      denied,
      remove: {
        name: group.name,
        description: `The group is removed from all policies. Its ${plural(group.memberCount, 'member')} will lose the access that those policies granted.`,
        onConfirm: () => remove.mutateAsync(group),
      },
    })),
  ];

  return (
    <ListPage
      title="Groups"
      within={organization.displayName}
      useList={useGroups}
      columns={columns}
      actions={
        <NewButton panel={PANELS.new} denied={denied}>
          New group
        </NewButton>
      }
      empty={
        <EmptyState
          icon={Users}
          title="No groups yet"
          actions={
            <NewButton panel={PANELS.new} denied={denied}>
              Create a group
            </NewButton>
          }
        >
          When you give access to a group, all of its members get that access.
        </EmptyState>
      }
    >
      <Panels
        panels={PANELS}
        render={{
          new: (close) => <GroupPanel onClose={close} />,
          edit: (close, id) => <GroupPanel id={id} onClose={close} />,
          members: (close, id) => <GroupMembersPanel id={id} denied={denied} onClose={close} />,
        }}
      />
    </ListPage>
  );
}
