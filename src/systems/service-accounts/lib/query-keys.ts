import { collectionKeys } from '@/lib/org-collection';

export const accountKeys = collectionKeys('service-accounts');
export const tokenKeys = collectionKeys('tokens');
