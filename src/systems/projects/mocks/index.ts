import { newProjectSchema } from '@contract/projects';
import type { HttpHandler } from 'msw';
import { daysAgo, EVERYTHING } from '@/testing/fixtures';
import { collection } from '@/testing/mock-http';
import { projectScope } from '../lib/project-scope';
import { projectSchema } from '../lib/projects-schemas';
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
    schema: projectSchema,
    items,
    listPath: 'organizations/:org/projects',
    itemPath: 'organizations/:org/projects/:project',
    paramsOf: (project) => ({ ...projectScope(project) }),
    newSchema: newProjectSchema,
    create: (input, { org }) => aProject(String(org), input),
  });
