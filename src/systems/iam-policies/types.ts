export type { Explanation, NewPolicy, Policy, PolicyPatch, Question, Scope, Subject } from '@contract/iam';

/** The page's place: an organization, or a project or zone in it. */
export interface Place {
  org: string;
  project?: string;
  zone?: string;
}
