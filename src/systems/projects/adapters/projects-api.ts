import type { Page } from '@contract/paging';
import {
  createProjectRoute,
  deleteProjectRoute,
  getProjectRoute,
  listProjectsRoute,
  updateProjectRoute,
} from '@contract/routes/projects';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type { OrgScope, ProjectScope } from '@/lib/query/scope';
import type { NewProject, Project, ProjectPatch } from '../types';

export class ProjectsApiError extends ApiError {
  override name = 'ProjectsApiError';
}

const send = createSend(ProjectsApiError);

export const projectsApi = {
  list: (scope: OrgScope, query: ListRequest, signal?: AbortSignal): Promise<Page<Project>> =>
    send(listProjectsRoute, { params: scope, query, signal }),
  get: (scope: ProjectScope, signal?: AbortSignal): Promise<Project> =>
    send(getProjectRoute, { params: scope, signal }),
  create: (scope: OrgScope, body: NewProject, signal?: AbortSignal): Promise<Project> =>
    send(createProjectRoute, { params: scope, body, signal }),
  update: (scope: ProjectScope, body: ProjectPatch, signal?: AbortSignal): Promise<Project> =>
    send(updateProjectRoute, { params: scope, body, signal }),
  delete: (scope: ProjectScope, signal?: AbortSignal): Promise<void> =>
    send(deleteProjectRoute, { params: scope, signal }),
};
