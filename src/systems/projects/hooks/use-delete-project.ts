import { removeFromLists } from '@/lib/optimistic';
import { scopeKeys } from '@/lib/scope';
import { type Action, leaveAndForget, useAction } from '@/lib/use-action';
import { projectsApi } from '../adapters/projects-api';
import { projectScope } from '../lib/project-scope';
import { projectKeys } from '../lib/query-keys';
import type { Project } from '../types';

export function useDeleteProject(project: Project, leave: () => unknown): Action {
  const scope = projectScope(project);
  return useAction({
    run: () => projectsApi.delete(scope),
    patches: () => [removeFromLists(projectKeys.lists(scope), project.id)],
    onSuccess: leaveAndForget(leave, scopeKeys.project(scope)),
  });
}
