import { collectionKeys } from '@/lib/org-collection';

export const memberKeys = collectionKeys('members');
export const invitationKeys = collectionKeys('invitations');
export const offerKey = (token: string) => ['invitation', token] as const;
