// Pages and parts
export { ProjectSettingsPage, ProjectsPage, ProjectSwitcher } from './components';

// Context
export { ProjectProvider, useCurrentProject } from './contexts/current-project';

// Data
export { useProjectChoices, useProjectsOf } from './hooks/use-projects';

export { projectKeys } from './lib/query-keys';

// For routes
export { projectOptions, projectsOptions } from './lib/query-options';
