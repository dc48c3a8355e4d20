export { ProjectSettingsPage } from './project-settings-page';
export { ProjectSwitcher } from './project-switcher';
export { ProjectsPage } from './projects-page';
