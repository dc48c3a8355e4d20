import { collectionKeys } from '@/lib/org-collection';

export const policyKeys = collectionKeys('policies');
export const subjectKeys = collectionKeys('subjects');
