// Pages and parts
export { ProjectSettingsPage, ProjectsPage, ProjectSwitcher } from './components';

// Context
export { ProjectProvider, useCurrentProject } from './contexts/current-project';

// For routes
export { projectOptions, projectsOptions } from './lib/query-options';
