import { useNavigate } from '@tanstack/react-router';
import { lazy, type ReactNode } from 'react';
import { useOrgScope } from '@/lib/scope';
import { useCurrentProject } from '../contexts/current-project';
import { useCreateProject } from '../hooks/use-create-project';
import { useUpdateProject } from '../hooks/use-update-project';

const NamePanel = lazy(() => import('@/components/form/name-panel'));
const WORDING = { kind: 'project', example: { name: 'production', displayName: 'Production' } };

export function NewProjectPanel({ onClose }: { onClose: () => void }): ReactNode {
  const { org } = useOrgScope();
  const create = useCreateProject({ org });
  const navigate = useNavigate();
  const open = (project: string): Promise<void> =>
    navigate({ to: '/orgs/$org/projects/$project/zones', params: { org, project }, replace: true });
  return <NamePanel {...WORDING} save={create} onSaved={({ name }) => open(name)} onClose={onClose} />;
}

export function EditProjectPanel({ onClose }: { onClose: () => void }): ReactNode {
  const project = useCurrentProject();
  const update = useUpdateProject(project);
  return (
    <NamePanel
      {...WORDING}
      existing={project}
      save={({ displayName }) => update({ displayName })}
      onSaved={onClose}
      onClose={onClose}
    />
  );
}
