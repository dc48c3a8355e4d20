import {
  createProjectRoute,
  deleteProjectRoute,
  getProjectRoute,
  listProjectsRoute,
  updateProjectRoute,
} from '../../../contract/routes/projects';
import { handle, routes } from '../../../middleware/routes';
import { createProject, deleteProject, getProject, listProjects, updateProject } from './service';

export const projectRoutes = routes(
  handle(listProjectsRoute, ({ call, params, query }) => listProjects(call, params.org, query)),
  handle(createProjectRoute, ({ call, params, body }) => createProject(call, params.org, body)),
  handle(getProjectRoute, ({ call, params }) => getProject(call, params)),
  handle(updateProjectRoute, ({ call, params, body }) => updateProject(call, params, body)),
  handle(deleteProjectRoute, ({ call, params }) => deleteProject(call, params)),
);
