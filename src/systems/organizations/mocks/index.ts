import { newOrganizationSchema } from '@contract/organizations';
import type { HttpHandler } from 'msw';
import { daysAgo, EVERYTHING } from '@/testing/fixtures';
import { collection } from '@/testing/mock-http';
import { organizationSchema } from '../lib/organizations-schemas';
import type { NewOrganization, Organization } from '../types';

export const anOrganization = ({ name, displayName }: NewOrganization): Organization => ({
  id: `organization-${name}`,
  name,
  displayName: displayName || name,
  createdAt: daysAgo(40),
  permissions: EVERYTHING,
});

export const organizationFixtures = (): Organization[] =>
  [
    { name: 'acme', displayName: 'Acme Inc.' },
    { name: 'sandbox', displayName: 'Sandbox' },
  ].map(anOrganization);

export const organizationHandlers = (items: Organization[]): HttpHandler[] =>
  collection({
    schema: organizationSchema,
    items,
    listPath: 'organizations',
    itemPath: 'organizations/:org',
    paramsOf: ({ name }) => ({ org: name }),
    newSchema: newOrganizationSchema,
    create: anOrganization,
  });
