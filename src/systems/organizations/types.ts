export type { NewOrganization, Organization, OrganizationPatch } from '@contract/organizations';
