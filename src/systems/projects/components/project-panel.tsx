import { projectSchema } from '@contract/projects';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { DisplayNameForm } from '@/components/form/display-name-form';
import { SidePanel } from '@/components/overlays/side-panel';
import { useCreateProject } from '../hooks/use-create-project';
import { useUpdateProject } from '../hooks/use-update-project';
import { projectScope } from '../lib/project-scope';
import type { Project } from '../types';

export default function ProjectPanel({ project, onClose }: { project?: Project; onClose: () => void }): ReactNode {
  const create = useCreateProject();
  const update = useUpdateProject();
  const navigate = useNavigate();
  return (
    <SidePanel title={project ? 'Edit project' : 'New project'} onClose={onClose}>
      <DisplayNameForm
        noun="project"
        example={{ name: 'production', displayName: 'Production' }}
        existing={project}
        resourceSchema={projectSchema}
        create={create.mutateAsync}
        update={(saved, patch) => update.mutateAsync({ project: saved, patch })}
        onSaved={(saved) =>
          project
            ? onClose()
            : navigate({ to: '/orgs/$org/projects/$project/zones', params: projectScope(saved), replace: true })
        }
        onClose={onClose}
      />
    </SidePanel>
  );
}
