import type { Page } from '@contract/paging';
import { ApiError } from '@/lib/api-error';
import { createHttp, noReply, path } from '@/lib/http';
import type { ListRequest } from '@/lib/paging';
import { organizationPageSchema, organizationSchema } from '../lib/organizations-schemas';
import type { NewOrganization, Organization, OrganizationPatch } from '../types';

class OrganizationsApiError extends ApiError {}

const http = createHttp(OrganizationsApiError);

export const organizationsApi = {
  list: (query: ListRequest, signal?: AbortSignal): Promise<Page<Organization>> =>
    http.get('organizations', organizationPageSchema, { query, signal }),
  get: (org: string, signal?: AbortSignal): Promise<Organization> =>
    http.get(path`organizations/${org}`, organizationSchema, { signal }),
  create: (json: NewOrganization, signal?: AbortSignal): Promise<Organization> =>
    http.post('organizations', organizationSchema, { json, signal }),
  update: (org: string, json: OrganizationPatch, signal?: AbortSignal): Promise<Organization> =>
    http.patch(path`organizations/${org}`, organizationSchema, { json, signal }),
  delete: (org: string, signal?: AbortSignal): Promise<void> =>
    http.delete(path`organizations/${org}`, noReply, { signal }),
};
