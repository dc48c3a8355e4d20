import type { OrgScope } from '@/lib/scope';
import { type Action, useAction } from '@/lib/use-action';
import { projectsApi } from '../adapters/projects-api';
import { projectScope } from '../lib/project-scope';
import { projectKeys } from '../lib/query-keys';
import type { NewProject, Project } from '../types';

export const useCreateProject = (scope: OrgScope): Action<NewProject, Project> =>
  useAction({
    run: (project) => projectsApi.create(scope, project),
    onSuccess: (created, client) => client.setQueryData(projectKeys.detail(projectScope(created)), created),
    invalidates: () => [projectKeys.lists(scope)],
  });
