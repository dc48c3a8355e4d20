import { signingPatchSchema, signingSchema } from '../nameserver';
import type { Route } from '../route';

export const getSigningRoute = {
  method: 'get',
  path: '/zones/:zone/dnssec',
  summary: 'Whether the zone is signed, and its DS records',
  reply: signingSchema,
} as const satisfies Route;

export const setSigningRoute = {
  method: 'put',
  path: '/zones/:zone/dnssec',
  summary: 'Turn signing on or off. Turning it on makes new keys, unless previousKeys is set',
  body: signingPatchSchema,
} as const satisfies Route;
