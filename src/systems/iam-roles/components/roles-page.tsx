import { lazy, type ReactNode } from 'react';
import { Badge } from '@/components/badge';
import { Line } from '@/components/cells';
import type { Column } from '@/components/data-table';
import { ListPage, NewButton } from '@/components/list-page';
import { actionsColumn } from '@/components/row-actions';
import { PermissionList } from '@/components/permission-list';
import { lacks } from '@/lib/permissions';
import { useCurrentOrganization } from '@/systems/organizations';
import { useRoleActions, useRoles } from '../hooks/use-roles';
import type { Role } from '../types';

const RolePanel = lazy(() => import('./role-panel'));

export function RolesPage(): ReactNode {
  const organization = useCurrentOrganization();
  const { remove } = useRoleActions();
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
      editId: role.name,
      denied: denied ?? (role.builtIn ? 'A built-in role cannot be changed.' : undefined),
      remove: {
        description: 'A role can be deleted only while no policy or invitation uses it.',
        onConfirm: () => remove(role),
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
      actions={<NewButton denied={denied}>New role</NewButton>}
      panels={{
        new: (close) => <RolePanel onClose={close} />,
        edit: (close, name) => <RolePanel name={name} onClose={close} />,
      }}
    />
  );
}
