import { signingPatchSchema } from '@contract/nameserver';
import { http, type HttpHandler } from 'msw';
import type { Zone } from '@/systems/dns-zones';
import { noContent, reply, route } from '@/testing/mock-http';
import { delegationSchema, driftSchema, signingSchema } from '../lib/dns-serving-schemas';

export const MOCK_DS = `12345 13 2 ${'ab'.repeat(32)}`;
const content = (value: string): { ttl: number; values: string[]; comment: string } => ({
  ttl: 60,
  values: [value],
  comment: '',
});

export const servingHandlers = (zones: Zone[]): HttpHandler[] => [
  http.get(route('zones/:zone/dnssec'), () =>
    reply(signingSchema, { enabled: true, ds: [MOCK_DS], dnskeys: ['257 3 13 bW9jayBrZXk='] }),
  ),
  http.put(route('zones/:zone/dnssec'), async ({ request, params }) => {
    const { enabled } = signingPatchSchema.parse(await request.json());
    Object.assign(zones.find(({ name }) => name === params.zone) ?? {}, { dnssec: enabled });
    return noContent();
  }),
  http.get(route('zones/:zone/delegation'), () =>
    reply(delegationSchema, {
      state: 'elsewhere',
      expected: ['ns1.example.net.', 'ns2.example.net.'],
      found: ['ns.example.org.'],
      message: 'The domain points to other nameservers.',
    }),
  ),
  http.post(route('zones/:zone/drift/check'), () =>
    reply(driftSchema, {
      summary: { added: 0, changed: 1, removed: 0 },
      diff: [{ name: 'api', type: 'A', before: content('192.0.2.20'), after: content('192.0.2.66') }],
      wasMissing: false,
      digest: 'shown',
    }),
  ),
  http.post(route('zones/:zone/drift/resolve'), noContent),
];
