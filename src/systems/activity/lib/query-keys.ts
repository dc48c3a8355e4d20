import { collectionKeys } from '@/lib/org-collection';

export const activityKeys = collectionKeys('activity');
