import { removeFromLists } from '@/lib/optimistic';
import { scopeKeys } from '@/lib/scope';
import { type Action, leaveAndForget, useAction } from '@/lib/use-action';
import { organizationsApi } from '../adapters/organizations-api';
import { organizationKeys } from '../lib/query-keys';
import type { Organization } from '../types';

export const useDeleteOrganization = ({ id, name }: Organization, leave: () => unknown): Action =>
  useAction({
    run: () => organizationsApi.delete(name),
    patches: () => [removeFromLists(organizationKeys.lists, id)],
    onSuccess: leaveAndForget(leave, scopeKeys.org({ org: name })),
  });
