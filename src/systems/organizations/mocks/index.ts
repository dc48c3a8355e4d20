import { pathOf } from '@contract/route';
import {
  createOrganizationRoute,
  deleteOrganizationRoute,
  getOrganizationRoute,
  listOrganizationsRoute,
  updateOrganizationRoute,
} from '@contract/routes/organizations';
import { getZoneRoute } from '@contract/routes/zones';
import type { HttpHandler } from 'msw';
import { daysAgo, EVERYTHING } from '@/testing/fixtures';
import { collection } from '@/testing/mock-collection';
import { failure, interceptAll } from '@/testing/mock-http';
import type { NewOrganization, Organization } from '../types';

export const anOrganization = ({ name, displayName }: NewOrganization): Organization => ({
  id: `organization-${name}`,
  name,
  displayName: displayName || name,
  requireSecondFactor: false,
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
    items,
    paramsOf: ({ name }) => ({ org: name }),
    list: listOrganizationsRoute,
    get: getOrganizationRoute,
    create: { route: createOrganizationRoute, build: anOrganization },
    update: updateOrganizationRoute,
    remove: deleteOrganizationRoute,
  });

/** What a member without a second factor gets from an organization that requires one. */
export const secondFactorHandlers = (): HttpHandler[] =>
  [pathOf(getOrganizationRoute, { org: 'acme' }), pathOf(getZoneRoute, { zone: '' })].map((prefix) =>
    interceptAll(
      () =>
        failure(
          'FORBIDDEN',
          'This organization requires a second factor. Turn on two-factor authentication on your account page, or use single sign-on.',
        ),
      prefix,
    ),
  );
