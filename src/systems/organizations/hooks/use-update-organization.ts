import { patchOne, updateInLists } from '@/lib/optimistic';
import { type Action, useAction } from '@/lib/use-action';
import { organizationsApi } from '../adapters/organizations-api';
import { organizationKeys } from '../lib/query-keys';
import type { Organization, OrganizationPatch } from '../types';

export const useUpdateOrganization = ({ id, name }: Organization): Action<OrganizationPatch, Organization> =>
  useAction({
    run: (patch) => organizationsApi.update(name, patch),
    patches: (patch, saved) => [
      patchOne<Organization>(
        organizationKeys.detail({ org: name }),
        (organization) => saved ?? { ...organization, ...patch },
      ),
      updateInLists<Organization>(organizationKeys.lists, id, saved ?? patch),
    ],
  });
