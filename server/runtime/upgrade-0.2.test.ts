import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { jobs } from '../db/tables/jobs';
import { changes } from '../db/tables/records';
import { addMember, type Tenant, TestZone } from '../testing/client';
import { startFakePowerDns } from '../testing/fake-powerdns';
import { finishRequestSteps } from '../testing/jobs';
import release from '../testing/release-0.2';
import { signInOperator, upgradedDatabase } from '../testing/releases';
import { apiOn } from '../testing/test-api';

const database = await upgradedDatabase(release);
// Read before the API starts, because it finishes the jobs.
const migratedJobs = await database.db.select().from(jobs).orderBy(jobs.id);
const migratedChanges = await database.db.select().from(changes).orderBy(changes.id);

const powerDns = await startFakePowerDns();
const api = await apiOn(database, { powerDns });
afterAll(() => database.close());
afterEach(() => void vi.useRealTimers());

const operator = await signInOperator(api);
const [zone, reverse] = [new TestZone(operator, 'example.com'), new TestZone(operator, '2.0.192.in-addr.arpa')];
const orgPath = '/api/organizations/acme';
const [scheduled, open] = release.tables.change_requests;

test('the migration keeps waiting work in its order, and says why each change was made', () => {
  expect(migratedJobs.filter(({ kind }) => kind === 'publish')).toMatchObject([
    { key: zone.name, details: { reason: 'whole' } },
    { key: reverse.name, details: { reason: 'whole' } },
    { key: zone.name, details: { reason: 'change', changeNumber: 2 } },
    { key: reverse.name, details: { reason: 'change', changeNumber: 2 } },
  ]);
  const examined = migratedJobs.filter(({ kind }) => kind === 'examine-zone');
  expect(new Set(examined.map(({ key }) => key))).toEqual(new Set([zone.name, reverse.name]));
  expect(migratedChanges.map(({ cause }) => cause)).toEqual(['creation', 'creation', 'edit', 'ptr']);
});

test('the changes that waited are published', async () => {
  await expect
    .poll(() => [powerDns.served(zone.name), powerDns.served(reverse.name)], { timeout: 20_000 })
    .toEqual([['example TXT "first"', 'www A 192.0.2.1'], ['1 PTR www.example.com.']]);
});

test('an open request still replaces the whole record set, and applies once it is updated and approved', async () => {
  const path = `${orgPath}/change-requests/${open.id}`;
  const reviewer = await addMember({ user: operator, orgPath } as Tenant, 'editor');
  expect((await operator.ok('GET', path)).state).toBe('open');
  await zone.put('@', 'TXT', 'first', 'other');
  await operator.ok('PATCH', zone.path, { requireReview: true });
  expect((await reviewer.ok('POST', `${path}/approve`, {})).state).toBe('conflicted');

  await operator.ok('PATCH', path, {});
  expect((await reviewer.ok('POST', `${path}/approve`, {})).state).toBe('applied');
  expect((await zone.find('@', 'TXT'))?.values).toEqual(['"first"', '"other"', '"second"']);
  await operator.ok('PATCH', zone.path, { requireReview: false });
});

test('a scheduled request applies at its time, and the automatic PTR record follows', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(scheduled.apply_at!) });
  await finishRequestSteps(api);
  vi.useRealTimers();
  expect((await operator.ok('GET', `${orgPath}/change-requests/${scheduled.id}`)).state).toBe('applied');
  expect([await zone.lines('name=www'), await reverse.lines()]).toEqual([
    ['www A 192.0.2.2'],
    ['2 PTR www.example.com.'],
  ]);
});
