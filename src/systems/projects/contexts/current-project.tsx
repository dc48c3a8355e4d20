import type { ReactNode } from 'react';
import { createRequiredContext } from '@/lib/required-context';
import type { ProjectScope } from '@/lib/scope';
import { useProject } from '../hooks/use-projects';
import type { Project } from '../types';

const [ProjectContext, useCurrentProject] = createRequiredContext<Project>('ProjectProvider');

export { useCurrentProject };

export function ProjectProvider({ children, ...scope }: ProjectScope & { children: ReactNode }): ReactNode {
  return <ProjectContext value={useProject(scope)}>{children}</ProjectContext>;
}
