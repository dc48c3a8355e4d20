import { Folder } from 'lucide-react';
import type { ReactNode } from 'react';
import { NAME_AND_AGE, RowLink } from '@/components/cells';
import type { Column } from '@/components/data-table';
import { EmptyState } from '@/components/empty-state';
import { ListPage, NewButton } from '@/components/list-page';
import { lacks } from '@/lib/permissions';
import { useCurrentOrganization } from '@/systems/organizations';
import { useProjects } from '../hooks/use-projects';
import { projectScope } from '../lib/project-scope';
import type { Project } from '../types';
import { NewProjectPanel } from './project-panels';

const COLUMNS: Column<Project>[] = [
  {
    header: 'Project',
    cell: (project) => (
      <RowLink to="/orgs/$org/projects/$project/zones" params={projectScope(project)}>
        {project.displayName}
      </RowLink>
    ),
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
      actions={<NewButton denied={denied}>New project</NewButton>}
      panels={{ new: (close) => <NewProjectPanel onClose={close} /> }}
      empty={
        <EmptyState
          icon={Folder}
          title="No projects yet"
          actions={<NewButton denied={denied}>Create a project</NewButton>}
        >
          {denied
            ? 'None has been shared with you. Ask an owner for access.'
            : 'A project groups zones that the same people look after, such as production.'}
        </EmptyState>
      }
    />
  );
}
