import { collectionKeys } from '@/lib/org-collection';

export const roleKeys = collectionKeys('roles');
