import { Building2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { ListPage } from '@/components/layout/list-page';
import { NAME_AND_AGE, RowLink } from '@/components/lists/cells';
import type { Column } from '@/components/lists/data-table';
import { NewButton, Panels } from '@/components/overlays/panels';
import { EmptyState } from '@/components/status/empty-state';
import { definePanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useOptionalInstance, useUser } from '@/systems/session';
import { useOrganizations } from '../hooks/use-organizations';
import type { Organization } from '../types';

const OrganizationPanel = lazyPart(() => import('./organization-panel'));

const PANELS = { new: definePanel('new') };

const COLUMNS: Column<Organization>[] = [
  {
    header: 'Organization',
    cell: ({ name, displayName }) => (
      <RowLink to="/orgs/$org/overview" params={{ org: name }}>
        {displayName}
      </RowLink>
    ),
  },
  ...NAME_AND_AGE,
];

/** `firstStep` is shown to someone who has no organization yet, and may create one. */
export function OrganizationsPage({ firstStep }: { firstStep: ReactNode }): ReactNode {
  const { operator } = useUser();
  const { instance } = useOptionalInstance();
  const denied =
    instance?.createOrganizations === 'operators' && !operator
      ? 'Only this portal’s operators may create an organization.'
      : undefined;
  return (
    <ListPage
      title="Organizations"
      useList={useOrganizations}
      columns={COLUMNS}
      actions={
        <NewButton panel={PANELS.new} denied={denied}>
          New organization
        </NewButton>
      }
      empty={
        denied ? (
          <EmptyState icon={Building2} title="You are not in an organization yet">
            Ask a member of your team for an invitation, and open its link. {denied}
          </EmptyState>
        ) : (
          firstStep
        )
      }
    >
      <Panels panels={PANELS} render={{ new: (close) => <OrganizationPanel onClose={close} /> }} />
    </ListPage>
  );
}
