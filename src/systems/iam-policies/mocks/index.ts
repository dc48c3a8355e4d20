import {
  createPolicyRoute,
  deletePolicyRoute,
  explainAccessRoute,
  getPolicyRoute,
  listPoliciesRoute,
  listSubjectsRoute,
  updatePolicyRoute,
} from '@contract/routes/policies';
import type { HttpHandler } from 'msw';
import { daysAgo, EVERYTHING } from '@/testing/fixtures';
import { collection } from '@/testing/mock-collection';
import { mock, page } from '@/testing/mock-http';
import type { NewPolicy, Policy, Subject } from '../types';

const person = (name: string): Subject => ({
  kind: 'user',
  id: `${name}@example.com`,
  name,
  email: `${name}@example.com`,
});
const ON_CALL: Subject = { kind: 'group', id: 'On call', name: 'On call', email: null };
const CERTIFICATES: Subject = { kind: 'serviceAccount', id: 'Certificates', name: 'Certificates', email: null };
const SUBJECTS = [CERTIFICATES, ON_CALL, person('contractor'), person('engineer'), person('owner')];

const aPolicy = ({ role, scope, subjects, condition, expiresAt, skipReview }: NewPolicy): Policy => ({
  id: `${role}-${scope.name}-${subjects[0]?.id}`,
  role,
  scope,
  subjects: SUBJECTS.filter((subject) => subjects.some(({ id }) => id === subject.id)),
  condition: condition ?? null,
  skipReview: skipReview ?? false,
  expiresAt: expiresAt ?? null,
  createdAt: daysAgo(5),
  allows: role === 'owner' ? EVERYTHING : ['zones.read', 'records.read', 'records.write'],
  permissions: EVERYTHING,
});

export const policyFixtures = (): Policy[] => [
  aPolicy({ role: 'owner', subjects: [person('owner')], scope: { kind: 'organization', name: 'acme' } }),
  aPolicy({
    role: 'dns-editor',
    subjects: [ON_CALL, person('contractor')],
    scope: { kind: 'project', name: 'production' },
    expiresAt: daysAgo(-20),
  }),
  aPolicy({
    role: 'dns-editor',
    subjects: [CERTIFICATES],
    scope: { kind: 'zone', name: 'example.com' },
    condition: { names: ['_acme-challenge', '_acme-challenge.*'], types: ['TXT'] },
    skipReview: true,
  }),
];

export const policyHandlers = (items: Policy[]): HttpHandler[] => [
  ...collection({
    items,
    paramsOf: ({ id }) => ({ id }),
    list: listPoliciesRoute,
    get: getPolicyRoute,
    create: { route: createPolicyRoute, build: aPolicy },
    update: updatePolicyRoute,
    remove: deletePolicyRoute,
  }),
  mock(listSubjectsRoute, ({ query }) => page(query, SUBJECTS)),
  // Returns one of two fixed results. The real decision is tested in the API.
  mock(explainAccessRoute, ({ body: { subject, permission } }) => {
    const grantor = {
      policyId: '1',
      role: 'dns-editor',
      group: 'On call',
      scope: { kind: 'project' as const, name: 'production' },
    };
    const no = {
      allowed: false,
      via: [],
      missing: `No policy gives ${permission} there.`,
      nearMisses: [{ ...grantor, reason: 'It has expired.' }],
    };
    return subject.id.startsWith('engineer') ? { allowed: true, via: [grantor], nearMisses: [] } : no;
  }),
];
