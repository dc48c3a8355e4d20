import { collectionKeys } from '@/lib/org-collection';

export const groupKeys = collectionKeys('groups');
export const groupMemberKeys = collectionKeys('group-members');
