import { remove } from 'es-toolkit';
import type { HttpHandler } from 'msw';
import type { SetDiff } from '@contract/changes';
import { fixFindingRoute, listFindingsRoute } from '@contract/routes/health';
import { createMissingPtrsRoute } from '@contract/routes/reverse';
import { repairSubzoneRoute } from '@contract/routes/subzones';
import { withPlan } from '@/systems/dns-plans/mocks';
import { aSubzonePlan } from '@/systems/dns-zones/mocks';
import { daysAgo } from '@/testing/fixtures';
import { mock, page } from '@/testing/mock-http';
import type { ChangeResult, Finding } from '../types';

export const findingFixtures = (): Finding[] => [
  {
    rule: 'dangling-target',
    severity: 'error',
    name: 'www',
    type: 'CNAME',
    message: 'It points to web.example.com. which does not exist in this zone.',
  },
  {
    rule: 'dmarc-missing',
    severity: 'warning',
    name: '@',
    type: 'MX',
    message: 'This domain receives mail but has no DMARC record.',
  },
];

export const HIDDEN_RECORD: Finding = {
  rule: 'hidden-by-subzone',
  severity: 'error',
  name: 'api.dev',
  type: 'A',
  message: 'The subzone dev.example.com answers for this name, so this record is never served.',
  subzone: 'dev.example.com',
};

export const MISSING_DOT: Finding = {
  rule: 'doubled-name',
  severity: 'warning',
  name: '@',
  type: 'MX',
  message:
    'The zone’s name appears twice in mail.example.com.example.com. A trailing dot was probably missing in a zone file.',
  fix: { from: 'mail.example.com.example.com.', to: 'mail.example.com.' },
};

const NEW_PTR: SetDiff = {
  name: '7',
  type: 'PTR',
  before: null,
  after: { ttl: 300, values: ['api.example.com.'], comment: '' },
};

const aChange = (diff: SetDiff): ChangeResult => ({
  number: 5,
  version: 5,
  createdAt: daysAgo(0),
  summary: { added: 1, changed: 0, removed: 0 },
  diff: [diff],
});

export const healthHandlers = (findings: Finding[]): HttpHandler[] => [
  mock(fixFindingRoute, ({ body: { fix } }) => {
    remove(findings, (finding) => finding.fix?.from === fix.from);
    return aChange(NEW_PTR);
  }),
  mock(createMissingPtrsRoute, ({ params }) => withPlan(params.zone, { ...aChange(NEW_PTR), preview: 'digest' })),
  mock(repairSubzoneRoute, ({ params, query }) => {
    if (!query.dryRun) remove(findings, ({ subzone }) => subzone === params.subzone);
    return aSubzonePlan(params.subzone, params.zone);
  }),
  mock(listFindingsRoute, ({ query }) => page(query, findings)),
];
