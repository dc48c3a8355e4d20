import { listQuerySchema, pageOf } from '../paging';
import { newProjectSchema, projectPatchSchema, projectSchema } from '../projects';
import type { Route } from '../route';

const ALL = '/organizations/:org/projects';
const ONE = `${ALL}/:project`;

export const listProjectsRoute = {
  method: 'get',
  path: ALL,
  summary: 'List projects',
  query: listQuerySchema,
  reply: pageOf(projectSchema),
} as const satisfies Route;

export const createProjectRoute = {
  method: 'post',
  path: ALL,
  summary: 'Create a project',
  body: newProjectSchema,
  reply: projectSchema,
  status: 201,
} as const satisfies Route;

export const getProjectRoute = {
  method: 'get',
  path: ONE,
  summary: 'Read a project',
  reply: projectSchema,
} as const satisfies Route;

export const updateProjectRoute = {
  method: 'patch',
  path: ONE,
  summary: 'Edit a project',
  body: projectPatchSchema,
  reply: projectSchema,
} as const satisfies Route;

export const deleteProjectRoute = {
  method: 'delete',
  path: ONE,
  summary: 'Delete a project with its zones',
} as const satisfies Route;
