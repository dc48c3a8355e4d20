import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page';
import { Sections } from '@/components/section';
import { DeleteSection, GeneralSection, namesOf } from '@/components/settings-sections';
import { lacks } from '@/lib/permissions';
import { useCurrentProject } from '../contexts/current-project';
import { useDeleteProject } from '../hooks/use-delete-project';
import { EditProjectPanel } from './project-panels';

export function ProjectSettingsPage(): ReactNode {
  const project = useCurrentProject();
  const { name, displayName, organization } = project;
  const navigate = useNavigate();
  const remove = useDeleteProject(project, () =>
    navigate({ to: '/orgs/$org/projects', params: { org: organization } }),
  );

  return (
    <>
      <PageHeader title="Project settings" within={displayName} />
      <Sections>
        <GeneralSection
          facts={namesOf(project)}
          denied={lacks(project, 'projects.write')}
          panel={(close) => <EditProjectPanel onClose={close} />}
        />
        <DeleteSection
          kind="project"
          name={name}
          consequence="All its zones and their records go with it, and they stop answering. This cannot be undone."
          denied={lacks(project, 'projects.delete')}
          onDelete={remove}
        />
      </Sections>
    </>
  );
}
