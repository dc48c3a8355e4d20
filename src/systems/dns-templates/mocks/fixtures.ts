import { daysAgo } from '@/testing/fixtures';
import type { Template, TemplateResult, TemplateSource, TemplateUse } from '../types';

export const aTemplate = (source: TemplateSource, more: Partial<Template> = {}): Template => ({
  id: source.serviceName.toLowerCase().replaceAll(' ', '-'),
  name: source.serviceName,
  provider: source.providerName ?? '',
  description: source.description ?? '',
  isBuiltIn: false,
  recordCount: source.records.length,
  uses: 0,
  behind: 0,
  source,
  revision: 1,
  groups: [],
  variables: [],
  skipped: [],
  ...more,
});

const SKIPPED = [{ type: 'REDIR301', host: 'old', reason: 'DNS cannot redirect a web page.' }];

export const templateFixtures = (): Template[] => [
  aTemplate(
    {
      serviceName: 'No mail',
      description: 'Says that this domain sends no mail.',
      records: [{ type: 'TXT', host: '@', data: 'v=spf1 -all', ttl: 3600 }],
    },
    { isBuiltIn: true },
  ),
  aTemplate(
    {
      providerId: 'hosting.example',
      providerName: 'Example Hosting',
      serviceId: 'shop',
      serviceName: 'Web shop',
      description: 'A shop and its mail.',
      logoUrl: 'https://hosting.example/logo.png',
      records: [
        { type: 'A', groupId: 'web', host: 'shop', pointsTo: '%address%', ttl: 300, essential: 'Always' },
        { type: 'MX', groupId: 'mail', host: '@', pointsTo: '%region%.hosting.example', priority: 10, ttl: 3600 },
        { type: 'REDIR301', groupId: 'web', host: 'old', target: 'https://shop.%domain%' },
      ],
    },
    {
      uses: 2,
      behind: 1,
      revision: 3,
      groups: ['web', 'mail'],
      variables: [
        { name: 'address', groups: ['web'] },
        { name: 'region', groups: ['mail'] },
      ],
      skipped: SKIPPED,
    },
  ),
];

export const aUse = (use: Partial<TemplateUse> = {}): TemplateUse => ({
  id: 'use-1',
  templateId: 'web-shop',
  templateName: 'Web shop',
  zone: 'example.com',
  project: 'production',
  host: '@',
  variables: { address: '192.0.2.80' },
  groups: null,
  isBehind: true,
  missing: [],
  appliedAt: daysAgo(3),
  ...use,
});

export const templateUseFixtures = (): TemplateUse[] => [
  aUse(),
  aUse({ id: 'use-2', zone: 'example.org', isBehind: false }),
];

export const aTemplateResult = (result: Partial<TemplateResult> = {}): TemplateResult => ({
  number: null,
  version: null,
  createdAt: null,
  summary: { added: 1, changed: 0, removed: 0 },
  diff: [{ name: 'shop', type: 'A', before: null, after: { ttl: 300, values: ['192.0.2.80'], comment: '' } }],
  findings: [{ rule: 'documentation', severity: 'warning', name: 'shop', type: 'A', message: 'It is not routed.' }],
  skipped: SKIPPED,
  preview: 'preview-1',
  ...result,
});
