import { Building2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { NAME_AND_AGE, RowLink } from '@/components/cells';
import type { Column } from '@/components/data-table';
import { EmptyState } from '@/components/empty-state';
import { ListPage, NewButton } from '@/components/list-page';
import { useOrganizations } from '../hooks/use-organizations';
import type { Organization } from '../types';
import { NewOrganizationPanel } from './organization-panels';

const COLUMNS: Column<Organization>[] = [
  {
    header: 'Organization',
    cell: ({ name, displayName }) => (
      <RowLink to="/orgs/$org/projects" params={{ org: name }}>
        {displayName}
      </RowLink>
    ),
  },
  ...NAME_AND_AGE,
];

export function OrganizationsPage(): ReactNode {
  return (
    <ListPage
      title="Organizations"
      useList={useOrganizations}
      columns={COLUMNS}
      actions={<NewButton>New organization</NewButton>}
      panels={{ new: (close) => <NewOrganizationPanel onClose={close} /> }}
      empty={
        <EmptyState
          icon={Building2}
          title="Start with an organization"
          actions={<NewButton>Create an organization</NewButton>}
        >
          It holds your team, its projects and their DNS zones.
        </EmptyState>
      }
    />
  );
}
