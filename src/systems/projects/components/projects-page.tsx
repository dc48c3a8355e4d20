import { formatCount } from '@contract/dns/limits';
import { Folder } from 'lucide-react';
import type { ReactNode } from 'react';
import { ListPage } from '@/components/layout/list-page';
import { NAME_AND_AGE, RowLink } from '@/components/lists/cells';
import type { Column } from '@/components/lists/data-table';
import { NewButton, Panels } from '@/components/overlays/panels';
import { EmptyState } from '@/components/status/empty-state';
import { lacks } from '@/lib/permissions';
import { definePanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useCurrentOrganization } from '@/systems/organizations';
import { useProjects } from '../hooks/use-projects';
import { projectScope } from '../lib/project-scope';
import type { Project } from '../types';

const ProjectPanel = lazyPart(() => import('./project-panel'));

const PANELS = { new: definePanel('new') };

const COLUMNS: Column<Project>[] = [
  {
    header: 'Project',
    cell: (project) => (
      <RowLink to="/orgs/$org/projects/$project/zones" params={projectScope(project)}>
        {project.displayName}
      </RowLink>
    ),
  },
  {
    header: 'Zones',
    width: '4rem',
    cell: ({ zoneCount }) => <span className="tabular-nums">{zoneCount !== undefined && formatCount(zoneCount)}</span>,
  },
  ...NAME_AND_AGE,
];

export function ProjectsPage(): ReactNode {
  const organization = useCurrentOrganization();
  const denied = lacks(organization, 'projects.write');
  return (
    <ListPage
      title="Projects"
      within={organization.displayName}
      useList={useProjects}
      columns={COLUMNS}
      actions={
        <NewButton panel={PANELS.new} denied={denied}>
          New project
        </NewButton>
      }
      empty={
        <EmptyState
          icon={Folder}
          title="No projects yet"
          actions={
            <NewButton panel={PANELS.new} denied={denied}>
              Create a project
            </NewButton>
          }
        >
          {denied
            ? 'No project has been shared with you. Ask an owner for access.'
            : 'A project groups zones that the same people manage, such as your production zones.'}
        </EmptyState>
      }
    >
      <Panels panels={PANELS} render={{ new: (close) => <ProjectPanel onClose={close} /> }} />
    </ListPage>
  );
}
