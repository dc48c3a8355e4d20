import { patchOne, updateInLists } from '@/lib/optimistic';
import { type Action, useAction } from '@/lib/use-action';
import { projectsApi } from '../adapters/projects-api';
import { projectScope } from '../lib/project-scope';
import { projectKeys } from '../lib/query-keys';
import type { Project, ProjectPatch } from '../types';

export function useUpdateProject(project: Project): Action<ProjectPatch, Project> {
  const scope = projectScope(project);
  return useAction({
    run: (patch) => projectsApi.update(scope, patch),
    patches: (patch, saved) => [
      patchOne<Project>(projectKeys.detail(scope), (cached) => saved ?? { ...cached, ...patch }),
      updateInLists<Project>(projectKeys.lists(scope), project.id, saved ?? patch),
    ],
  });
}
