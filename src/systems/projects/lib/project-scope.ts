import type { ProjectScope } from '@/lib/scope';
import type { Project } from '../types';

export const projectScope = ({ organization, name }: Project): ProjectScope => ({ org: organization, project: name });
