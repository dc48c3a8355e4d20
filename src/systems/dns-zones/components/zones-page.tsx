import { Globe } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import { ListPage } from '@/components/layout/list-page';
import { Line } from '@/components/lists/cells';
import { NewButton, PanelButton, Panels } from '@/components/overlays/panels';
import { EmptyState } from '@/components/status/empty-state';
import { lacks } from '@/lib/permissions';
import { definePanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useCurrentProject } from '@/systems/projects';
import { useZones } from '../hooks/use-zones';
import type { TemplateFieldProps } from '../types';
import { zoneColumns } from './zone-columns';

const NewZonePanel = lazyPart(() => import('./new-zone-panel'));

const DeletedZonesPanel = lazyPart(() => import('./deleted-zones-panel'));

const PANELS = { new: definePanel('new'), deleted: definePanel('deleted') };

const COLUMNS = zoneColumns({
  header: 'Description',
  narrow: 'hidden',
  cell: ({ description }) => <Line muted>{description}</Line>,
});

interface ZonesPageProps {
  /** More buttons that create a zone. */
  extraActions?: ReactNode;
  TemplateField: ComponentType<TemplateFieldProps>;
}

export function ZonesPage({ extraActions, TemplateField }: ZonesPageProps): ReactNode {
  const project = useCurrentProject();
  const denied = lacks(project, 'zones.write');
  return (
    <ListPage
      title="Zones"
      within={project.displayName}
      useList={useZones}
      columns={COLUMNS}
      actions={
        <>
          <PanelButton panel={PANELS.deleted} variant="quiet" denied={denied}>
            Deleted zones
          </PanelButton>
          {extraActions}
          <NewButton panel={PANELS.new} denied={denied}>
            New zone
          </NewButton>
        </>
      }
      empty={
        <EmptyState
          icon={Globe}
          title="No zones yet"
          actions={
            <NewButton panel={PANELS.new} denied={denied}>
              Create a zone
            </NewButton>
          }
        >
          A zone contains the DNS records of one domain. Create an empty zone, or import a zone file.
        </EmptyState>
      }
    >
      <Panels
        panels={PANELS}
        render={{
          new: (close) => <NewZonePanel TemplateField={TemplateField} onClose={close} />,
          deleted: (close) => <DeletedZonesPanel onClose={close} />,
        }}
      />
    </ListPage>
  );
}
