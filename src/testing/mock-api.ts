import type { HttpHandler } from 'msw';
import { accountFixture, accountHandlers, signInFixtures } from '@/systems/account/mocks';
import { activityFixtures, activityHandlers, operatorLogFixtures } from '@/systems/activity/mocks';
import { requestFixtures, requestHandlers } from '@/systems/change-requests/mocks';
import { findingFixtures, healthHandlers } from '@/systems/dns-health/mocks';
import { changeFixtures, historyHandlers } from '@/systems/dns-history/mocks';
import { importHandlers } from '@/systems/dns-imports/mocks';
import { recordFixtures, recordHandlers } from '@/systems/dns-records/mocks';
import { matchFixtures, replaceHandlers } from '@/systems/dns-replace/mocks';
import { servingHandlers } from '@/systems/dns-serving/mocks';
import { templateFixtures, templateHandlers, templateUseFixtures } from '@/systems/dns-templates/mocks';
import { zoneFixtures, zoneHandlers } from '@/systems/dns-zones/mocks';
import { groupFixtures, groupHandlers } from '@/systems/iam-groups/mocks';
import { policyFixtures, policyHandlers } from '@/systems/iam-policies/mocks';
import { roleFixtures, roleHandlers } from '@/systems/iam-roles/mocks';
import { liveHandlers } from '@/systems/live/mocks';
import { invitationFixtures, memberFixtures, memberHandlers, offerHandlers } from '@/systems/members/mocks';
import { foreignZoneFixtures, operatorHandlers } from '@/systems/operator/mocks';
import { operatorAccountFixtures, operatorAccountHandlers } from '@/systems/operator-accounts/mocks';
import { jobFixtures, operatorJobHandlers } from '@/systems/operator-jobs/mocks';
import { allOrganizationFixtures, operatorTenantHandlers, zoneNameFixtures } from '@/systems/operator-tenants/mocks';
import { organizationFixtures, organizationHandlers } from '@/systems/organizations/mocks';
import { overviewFixture, overviewHandlers } from '@/systems/overview/mocks';
import { projectFixtures, projectHandlers } from '@/systems/projects/mocks';
import { searchHandlers } from '@/systems/search/mocks';
import { serviceAccountFixtures, serviceAccountHandlers } from '@/systems/service-accounts/mocks';
import { sessionFixture, sessionHandlers } from '@/systems/session/mocks';
import { EVERYTHING } from './fixtures';

// oxlint-disable-next-line typescript/explicit-function-return-type -- MockData is derived from it
const fixtures = () => ({
  session: sessionFixture(),
  account: accountFixture(),
  signIns: signInFixtures(),
  organizations: organizationFixtures(),
  overview: overviewFixture(),
  projects: projectFixtures(),
  zones: zoneFixtures(),
  records: recordFixtures(),
  members: memberFixtures(),
  invitations: invitationFixtures(),
  groups: groupFixtures(),
  roles: roleFixtures(),
  policies: policyFixtures(),
  serviceAccounts: serviceAccountFixtures(),
  activity: activityFixtures(),
  changes: changeFixtures(),
  changeRequests: requestFixtures(),
  findings: findingFixtures(),
  matches: matchFixtures(),
  templates: templateFixtures(),
  templateUses: templateUseFixtures(),
  foreignZones: foreignZoneFixtures(),
  operatorAccounts: operatorAccountFixtures(),
  allOrganizations: allOrganizationFixtures(),
  zoneNames: zoneNameFixtures(),
  jobs: jobFixtures(),
  operatorLog: operatorLogFixtures(),
});

export type MockData = ReturnType<typeof fixtures>;

export interface MockOptions extends Partial<MockData> {
  /** The user's permissions on every resource. */
  permissions?: string[];
}

/** Mocks the whole API. Each call gets its own copy of the data, so tests and stories do not affect each other. */
export function mockApi({ permissions = EVERYTHING, ...given }: MockOptions = {}): HttpHandler[] {
  const data = { ...fixtures(), ...structuredClone(given) };
  for (const resource of [...data.organizations, ...data.projects, ...data.zones, ...data.policies])
    resource.permissions = permissions;
  return [
    ...offerHandlers(),
    ...sessionHandlers(data.session),
    ...accountHandlers(data.account, data.signIns),
    ...organizationHandlers(data.organizations),
    ...overviewHandlers(data.overview, data.zones),
    ...projectHandlers(data.projects),
    ...importHandlers(data.zones, data.records),
    ...zoneHandlers(data.zones),
    ...recordHandlers(data.records),
    ...memberHandlers(data.members, data.invitations),
    ...groupHandlers(data.groups, data.members),
    ...roleHandlers(data.roles),
    ...policyHandlers(data.policies),
    ...serviceAccountHandlers(data.serviceAccounts),
    ...activityHandlers(data.activity, data.operatorLog),
    ...historyHandlers(data.changes),
    ...requestHandlers(data.changeRequests),
    ...healthHandlers(data.findings),
    ...replaceHandlers(data.matches),
    ...templateHandlers(data.templates, data.templateUses),
    ...liveHandlers(),
    ...searchHandlers(data),
    ...servingHandlers(data.zones),
    ...operatorHandlers(data.foreignZones),
    ...operatorAccountHandlers(data.operatorAccounts),
    ...operatorJobHandlers(data.jobs),
    ...operatorTenantHandlers(data.allOrganizations, data.zoneNames),
  ];
}
