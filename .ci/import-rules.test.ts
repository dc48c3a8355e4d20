import { expect, test } from 'vitest';
import { importProblem } from './import-rules.js';

const A = 'src/systems/anything';

test.each([
  [`${A}/components/page.tsx`, '@/systems/other/hooks/use-other', /public index/],
  [`${A}/components/page.tsx`, '../../other/types', /public index/],
  [`${A}/components/page.tsx`, '@tanstack/react-query', /hooks/],
  [`${A}/components/page.tsx`, '../adapters/anything-api', /hooks/],
  [`${A}/components/page.tsx`, '../mocks', /production bundle/],
  [`${A}/components/page.tsx`, '@/app/app', /Routes compose/],
  [`${A}/adapters/anything-api.ts`, '../lib/query-keys', /flow/],
  [`${A}/adapters/anything-api.ts`, 'ky', /createSend/],
  [`${A}/hooks/use-thing.ts`, '../components/page', /flow/],
  [`${A}/hooks/use-thing.ts`, '..', /own index/],
  ['src/components/button.tsx', '@/systems/anything', /Shared code/],
  ['src/lib/http.ts', '../../server/contract/errors', /through @contract/],
  ['src/lib/http.ts', '@contract/../db/database', /only the contract/],
  ['server/contract/zones.ts', '../db/database', /only itself/],
  ['server/contract/zones.ts', 'node:fs', /browsers/],
])('%s may not import %s', (file, specifier, reason) => {
  expect(importProblem(file, specifier)).toMatch(reason);
});

test.each([
  [`${A}/components/page.tsx`, '@/systems/other'],
  [`${A}/adapters/anything-api.ts`, '../lib/anything-schemas'],
  [`${A}/mocks/index.ts`, '@/systems/other/mocks'],
  ['src/routes/page.tsx', '@/systems/anything'],
])('%s may import %s', (file, specifier) => {
  expect(importProblem(file, specifier)).toBeUndefined();
});
