import {
  freeNameRoute,
  listAllOrganizationsRoute,
  listClaimedNamesRoute,
  nameOwnerRoute,
} from '@contract/routes/operator-tenants';
import { remove } from 'es-toolkit';
import type { HttpHandler } from 'msw';
import { daysAgo } from '@/testing/fixtures';
import { mock, notFound, page } from '@/testing/mock-http';
import type { ClaimedName, OperatorOrganization } from '../types';

const anOrganization = (name: string, displayName: string, owners: string[]): OperatorOrganization => ({
  id: `id-of-${name}`,
  name,
  displayName,
  memberCount: 3,
  zoneCount: 1,
  owners,
  createdAt: daysAgo(30),
});

export const allOrganizationFixtures = (): OperatorOrganization[] => [
  anOrganization('acme', 'Acme Inc.', ['owner@example.com']),
  anOrganization('globex', 'Globex', []),
];

const aName = (name: string, organization: string, keptUntil: string | null = null): ClaimedName => ({
  id: name,
  name,
  organization,
  keptUntil,
});

export const zoneNameFixtures = (): ClaimedName[] => [
  aName('example.com', 'acme'),
  aName('old.example', 'acme', daysAgo(-20)),
  aName('xn--bcher-kva.example', 'globex'),
];

export const operatorTenantHandlers = (organizations: OperatorOrganization[], names: ClaimedName[]): HttpHandler[] => [
  mock(listAllOrganizationsRoute, ({ query }) => page(query, organizations)),
  mock(nameOwnerRoute, ({ params, body }) => {
    const organization = organizations.find(({ name }) => name === params.org);
    if (!organization) return notFound();
    organization.owners.push(body.email);
    return organization;
  }),
  mock(listClaimedNamesRoute, ({ query }) => page(query, names)),
  mock(freeNameRoute, ({ params }) => {
    return remove(names, ({ name }) => name === params.zone).length > 0 ? undefined : notFound();
  }),
];
