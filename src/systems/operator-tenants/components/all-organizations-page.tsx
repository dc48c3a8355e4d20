import { Building2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { ListPage } from '@/components/layout/list-page';
import { Line, timeColumn } from '@/components/lists/cells';
import type { Column } from '@/components/lists/data-table';
import { PanelButton, Panels } from '@/components/overlays/panels';
import { Badge } from '@/components/status/badge';
import { EmptyState } from '@/components/status/empty-state';
import { defineItemPanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useAllOrganizations } from '../hooks/use-tenants';
import type { OperatorOrganization } from '../types';

/** The item's ID is the organization's name. */
const PANELS = { owner: defineItemPanel('owner') };

const OwnerPanel = lazyPart(() => import('./owner-panel'));

function Owners({ name, owners }: OperatorOrganization): ReactNode {
  if (owners.length > 0) return <Line>{owners.join(', ')}</Line>;
  return (
    <span className="flex flex-wrap items-center gap-x-2 gap-y-1 py-1">
      <Badge tone="bad">No owner can sign in</Badge>
      <PanelButton panel={PANELS.owner} itemId={name} aria-label={`Name an owner for ${name}`} className="h-6!">
        Name an owner
      </PanelButton>
    </span>
  );
}

const COLUMNS: Column<OperatorOrganization>[] = [
  { header: 'Organization', narrow: 'hidden', cell: ({ displayName }) => <Line>{displayName}</Line> },
  { header: 'Name', cell: ({ name }) => <Line data>{name}</Line> },
  { header: 'Owners who can sign in', width: '2fr', cell: (organization) => <Owners {...organization} /> },
  { header: 'Members', width: '4.5rem', narrow: 'hidden', cell: ({ memberCount }) => memberCount },
  { header: 'Zones', width: '3rem', cell: ({ zoneCount }) => zoneCount },
  timeColumn('Created', ({ createdAt }) => createdAt),
];

export function AllOrganizationsPage(): ReactNode {
  return (
    <ListPage
      title="All organizations"
      within="Operator"
      useList={useAllOrganizations}
      columns={COLUMNS}
      empty={<EmptyState icon={Building2} title="Nobody has created an organization yet" />}
    >
      <Panels panels={PANELS} render={{ owner: (close, org) => <OwnerPanel org={org} onClose={close} /> }} />
    </ListPage>
  );
}
