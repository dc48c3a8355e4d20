export type { Group, NamedPatch as GroupPatch, NewNamed as NewGroup } from '@contract/iam';
