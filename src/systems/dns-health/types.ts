export type { ChangeResult } from '@contract/changes';
export type { Finding, FindingFix } from '@contract/findings';
