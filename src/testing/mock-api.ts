import type { HttpHandler } from 'msw';
import { importHandlers } from '@/systems/dns-imports/mocks';
import { recordFixtures, recordHandlers } from '@/systems/dns-records/mocks';
import { zoneFixtures, zoneHandlers } from '@/systems/dns-zones/mocks';
import { organizationFixtures, organizationHandlers } from '@/systems/organizations/mocks';
import { projectFixtures, projectHandlers } from '@/systems/projects/mocks';
import { sessionFixture, sessionHandlers } from '@/systems/session/mocks';
import { EVERYTHING } from './fixtures';

// oxlint-disable-next-line typescript/explicit-function-return-type -- MockData is derived from it
const fixtures = () => ({
  session: sessionFixture(),
  organizations: organizationFixtures(),
  projects: projectFixtures(),
  zones: zoneFixtures(),
  records: recordFixtures(),
});

export type MockData = ReturnType<typeof fixtures>;

export interface MockOptions extends Partial<MockData> {
  /** What the user may do, everywhere. */
  permissions?: string[];
}

/** The whole API over data of its own, so that no test or story sees another's writes. */
export function mockApi({ permissions = EVERYTHING, ...given }: MockOptions = {}): HttpHandler[] {
  const data = { ...fixtures(), ...structuredClone(given) };
  for (const resource of [...data.organizations, ...data.projects, ...data.zones]) resource.permissions = permissions;
  return [
    ...sessionHandlers(data.session),
    ...organizationHandlers(data.organizations),
    ...projectHandlers(data.projects),
    ...importHandlers(data.zones, data.records),
    ...zoneHandlers(data.zones),
    ...recordHandlers(data.records),
  ];
}
