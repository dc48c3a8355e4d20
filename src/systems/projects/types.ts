export type { NewProject, Project, ProjectPatch } from '@contract/projects';
