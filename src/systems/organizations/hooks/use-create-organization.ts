import { type Action, useAction } from '@/lib/use-action';
import { organizationsApi } from '../adapters/organizations-api';
import { organizationKeys } from '../lib/query-keys';
import type { NewOrganization, Organization } from '../types';

export const useCreateOrganization = (): Action<NewOrganization, Organization> =>
  useAction({
    run: organizationsApi.create,
    onSuccess: (created, client) => client.setQueryData(organizationKeys.detail({ org: created.name }), created),
    invalidates: () => [organizationKeys.lists],
  });
