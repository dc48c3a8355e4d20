import type { Page } from '@contract/paging';
import {
  createOrganizationRoute,
  deleteOrganizationRoute,
  getOrganizationRoute,
  listOrganizationsRoute,
  updateOrganizationRoute,
} from '@contract/routes/organizations';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type { NewOrganization, Organization, OrganizationPatch } from '../types';

export class OrganizationsApiError extends ApiError {
  override name = 'OrganizationsApiError';
}

const send = createSend(OrganizationsApiError);

export const organizationsApi = {
  list: (query: ListRequest, signal?: AbortSignal): Promise<Page<Organization>> =>
    send(listOrganizationsRoute, { query, signal }),
  get: (org: string, signal?: AbortSignal): Promise<Organization> =>
    send(getOrganizationRoute, { params: { org }, signal }),
  create: (body: NewOrganization, signal?: AbortSignal): Promise<Organization> =>
    send(createOrganizationRoute, { body, signal }),
  update: (org: string, body: OrganizationPatch, signal?: AbortSignal): Promise<Organization> =>
    send(updateOrganizationRoute, { params: { org }, body, signal }),
  delete: (org: string, signal?: AbortSignal): Promise<void> =>
    send(deleteOrganizationRoute, { params: { org }, signal }),
};
