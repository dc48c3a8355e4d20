import type { ReactNode } from 'react';
import { ListPage } from '@/components/layout/list-page';
import { Line } from '@/components/lists/cells';
import type { Column } from '@/components/lists/data-table';
import { actionsColumn } from '@/components/lists/row-actions';
import { NewButton, Panels } from '@/components/overlays/panels';
import { Badge } from '@/components/status/badge';
import { lacks } from '@/lib/permissions';
import { defineItemPanel, definePanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useCurrentOrganization } from '@/systems/organizations';
import { useDeleteRole } from '../hooks/use-delete-role';
import { useRoles } from '../hooks/use-roles';
import type { Role } from '../types';
import { PermissionList } from './permission-list';

const RolePanel = lazyPart(() => import('./role-panel'));

const PANELS = { new: definePanel('new'), edit: defineItemPanel('edit') };

export function RolesPage(): ReactNode {
  const organization = useCurrentOrganization();
  const remove = useDeleteRole();
  const denied = lacks(organization, 'iam.write');

  const columns: Column<Role>[] = [
    {
      header: 'Role',
      width: '12rem',
      narrow: '1fr',
      cell: ({ name, builtIn }) => (
        <>
          <Line data>{name}</Line>
          {builtIn && <Badge>Built in</Badge>}
        </>
      ),
    },
    { header: 'Description', narrow: 'hidden', cell: ({ description }) => <Line muted>{description}</Line> },
    actionsColumn((role) => ({
      name: role.name,
      edit: { panel: PANELS.edit, itemId: role.name },
      denied: denied ?? (role.builtIn ? 'A built-in role cannot be changed.' : undefined),
      remove: {
        description: 'A role can be deleted only while no policy or invitation uses it.',
        onConfirm: () => remove.mutateAsync(role),
      },
    })),
  ];

  return (
    <ListPage
      title="Roles"
      within={organization.displayName}
      useList={useRoles}
      columns={columns}
      detail={({ permissions }) => (
        <div className="-mt-2">
          <PermissionList permissions={permissions} />
        </div>
      )}
      actions={
        <NewButton panel={PANELS.new} denied={denied}>
          New role
        </NewButton>
      }
    >
      <Panels
        panels={PANELS}
        render={{
          new: (close) => <RolePanel onClose={close} />,
          edit: (close, name) => <RolePanel name={name} onClose={close} />,
        }}
      />
    </ListPage>
  );
}
