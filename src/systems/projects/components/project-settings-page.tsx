import type { ReactNode } from 'react';
import { PageHeader } from '@/components/layout/page';
import { Sections } from '@/components/layout/section';
import { DeleteSection, GeneralSection, namesOf } from '@/components/layout/settings-sections';
import { lacks } from '@/lib/permissions';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useCurrentProject } from '../contexts/current-project';
import { useDeleteProject } from '../hooks/use-delete-project';

const ProjectPanel = lazyPart(() => import('./project-panel'));

/** `children` are the sections that other systems add. */
export function ProjectSettingsPage({ children }: { children?: ReactNode }): ReactNode {
  const project = useCurrentProject();
  const { name, displayName } = project;
  const remove = useDeleteProject();

  return (
    <>
      <PageHeader title="Project settings" within={displayName} />
      <Sections>
        <GeneralSection
          facts={namesOf(project)}
          denied={lacks(project, 'projects.write')}
          panel={(close) => <ProjectPanel project={project} onClose={close} />}
        />
        {children}
        <DeleteSection
          kind="project"
          name={name}
          consequence="All its zones and their records are deleted too, and DNS queries for the zones are no longer answered. This cannot be undone."
          denied={lacks(project, 'projects.delete')}
          onDelete={() => remove.mutateAsync(project)}
        />
      </Sections>
    </>
  );
}
