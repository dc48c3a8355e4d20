import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { importProblem } from './import-rules.js';
import { floorProblem } from './server-floors.js';

const D = 'server/domains';

test.each([
  [`${D}/dns/anything/service.ts`, '../../serving/powerdns/client', /only downward/],
  [`${D}/core/anything/service.ts`, '../../tenancy/members/list', /only downward/],
  [`${D}/views/anything/routes.ts`, '../../../runtime/services', /only downward/],
  ['server/middleware/anything.ts', '../domains/core/access/enter', /only downward/],
  ['server/db/tables/anything.ts', '../../context', /only downward/],
  [`${D}/anything/service.ts`, '../../context', /Put each domain/],
  [`${D}/dns/anything.ts`, '../../context', /Put each domain/],
  [`${D}/dns/anything/service.ts`, '../../../testing/client', /Put each domain/],
  [`${D}/serving/anything/service.ts`, '../../dns/records/write', /through commit/],
  [`${D}/dns/records/anything.ts`, '../zones/service', /cycle: records → zones → records/],
])('%s may not import %s', (file, specifier, reason) => {
  expect(importProblem(file, specifier)).toMatch(reason);
});

test.each([
  [`${D}/views/anything/routes.ts`, '../../core/access/enter'],
  [`${D}/dns/anything/service.ts`, '../plans/commit'],
  [`${D}/core/anything/service.ts`, '../../../db/tables/zones'],
  [`${D}/core/anything/anything.test.ts`, '../../../testing/test-api'],
])('%s may import %s', (file, specifier) => {
  expect(importProblem(file, specifier)).toBeUndefined();
});

test('a cycle through several new domains is found', () => {
  const imports = { [`${D}/dns/b`]: [`${D}/core/x`, `${D}/dns/c`], [`${D}/dns/c`]: [`${D}/dns/b`, `${D}/dns/a`] };
  expect(floorProblem(`${D}/dns/a/one.ts`, `${D}/dns/b/two`, (domain) => imports[domain] ?? [])).toBe(
    'This closes a cycle: a → b → c → a.',
  );
});

test('only one file writes to the table of record sets', () => {
  const writes =
    /\.(insert|update|delete)\(recordSets\)|(insert into|update|delete from) (\$\{recordSets\}|record_sets)/;
  const writers = readdirSync('server', { recursive: true, encoding: 'utf8' }).filter(
    (file) => /(?<!\.test)\.ts$/.test(file) && writes.test(readFileSync(`server/${file}`, 'utf8')),
  );
  expect(writers).toEqual(['domains/dns/records/write.ts']);
});
