import { type PagedOptions, pagedOptions } from '@/lib/paging';
import { type Options, options } from '@/lib/query-options';
import type { OrgScope, ProjectScope } from '@/lib/scope';
import { projectsApi } from '../adapters/projects-api';
import type { Project } from '../types';
import { projectKeys } from './query-keys';

export const projectsOptions = (scope: OrgScope, search?: string): PagedOptions<Project> =>
  pagedOptions(projectKeys.list(scope, search), (cursor, signal) =>
    projectsApi.list(scope, { search, cursor }, signal),
  );

export const projectOptions = (scope: ProjectScope): Options<Project> =>
  options(projectKeys.detail(scope), (signal) => projectsApi.get(scope, signal));
