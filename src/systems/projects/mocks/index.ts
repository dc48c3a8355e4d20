import {
  createProjectRoute,
  deleteProjectRoute,
  getProjectRoute,
  listProjectsRoute,
  updateProjectRoute,
} from '@contract/routes/projects';
import type { HttpHandler } from 'msw';
import { daysAgo, EVERYTHING } from '@/testing/fixtures';
import { collection } from '@/testing/mock-collection';
import { projectScope } from '../lib/project-scope';
import type { NewProject, Project } from '../types';

const aProject = (organization: string, { name, displayName }: NewProject): Project => ({
  id: `project-${organization}-${name}`,
  name,
  displayName: displayName || name,
  organization,
  createdAt: daysAgo(30),
  permissions: EVERYTHING,
});

export const projectFixtures = (): Project[] => [
  aProject('acme', { name: 'production', displayName: 'Production' }),
  aProject('acme', { name: 'staging', displayName: 'Staging' }),
  aProject('sandbox', { name: 'production', displayName: 'Experiments' }),
];

export const projectHandlers = (items: Project[]): HttpHandler[] =>
  collection({
    items,
    paramsOf: (project) => ({ ...projectScope(project) }),
    list: listProjectsRoute,
    get: getProjectRoute,
    create: { route: createProjectRoute, build: (body, { org = '' }) => aProject(org, body) },
    update: updateProjectRoute,
    remove: deleteProjectRoute,
  });
