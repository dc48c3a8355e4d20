import { difference, uniq } from 'es-toolkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { setId } from '../../../contract/dns/record-sets';
import type { Finding } from '../../../contract/findings';
import { zoneNamed, zones } from '../../../db/tables/zones';
import { startTestApi } from '../../../testing/test-api';
import { subzonesOf } from '../hierarchy/relatives';
import { loadSets } from '../records/sets';
import { examineAll, examineDelegations, withDelegations } from './examination';
import { findDangling } from './target-findings';

const api = await startTestApi();
const { user, createZone } = await api.tenant();
const { db } = api.services.database;

// Few names, so that edits often meet: as targets, wildcards, empty non-terminals and delegations.
const name = fc.constantFrom('@', 'a', 'b', 'a.a', 'b.a', 'a.b.a', 'a.b', '*', '*.a', '*.b.a', '_dmarc', 'a.sub');
const target = fc.constantFrom('a', 'b', 'a.a', 'b.a', 'a.b.a', 'c.b.a', 'c', 'c.a', 'a.b', 'a.sub');
const VALUES = {
  A: () => '192.0.2.1',
  CNAME: (host: string) => host,
  NS: (host: string) => host,
  DNAME: () => 'example.net.',
  MX: (host: string) => `10 ${host}`,
  TXT: (host: string) => `v=spf1 ${'a '.repeat(5)}include:${host} -all`,
};
const type = fc.constantFrom('A', 'A', 'A', 'CNAME', 'CNAME', 'MX', 'MX', 'TXT', 'NS', 'DNAME');
const edit = fc.oneof(fc.record({ name, type, target }), fc.record({ removes: fc.nat() }));

const keysOf = (findings: Finding[]) =>
  uniq(findings.map(({ rule, name: at, type: of, message }) => `${rule} ${at} ${of} ${message}`)).toSorted();

test('findings that are kept up edit by edit, and those of a dry run, equal a full examination', async () => {
  const zone = await createZone();
  await createZone(`sub.${zone.name}`);
  async function examineFully() {
    const [row] = await db.select().from(zones).where(zoneNamed(zone.name));
    const subzones = await subzonesOf(db, zone.name);
    const examined = await examineAll(db, row!, subzones);
    const delegated = await withDelegations(row!, subzones, (subzone) => loadSets(db, subzone.id));
    const pointing = examined.flatMap(({ targets }) => targets.map((each) => ({ ...each, zoneId: row!.id })));
    return keysOf([
      ...(await findDangling(db, row!.organizationId, pointing)).values(),
      ...examined.flatMap(({ findings }) => findings),
      ...(await examineDelegations(db, row!, delegated)),
    ]);
  }

  const rulesSeen = new Set<string>();
  let before = await examineFully();
  for (const step of fc.sample(fc.array(edit, { minLength: 1, maxLength: 2 }), 150)) {
    const sets = await user.all(`${zone.path}/records`);
    const edits = step.map((each) => {
      const key = 'removes' in each ? sets[each.removes % sets.length] : each;
      const values = 'removes' in each ? [] : [VALUES[each.type](`${each.target}.${zone.name}.`)];
      const baseVersion = sets.find((set) => setId(set) === setId(key))?.version ?? null;
      return { name: key.name, type: key.type, ttl: 1, values, baseVersion };
    });
    const dryRun = await user.send('POST', `${zone.path}/changes?dryRun=true`, { edits });
    if (dryRun.status === 400) continue;
    await user.ok('POST', `${zone.path}/changes`, { edits });
    const after = await examineFully();
    expect([edits, keysOf(dryRun.body.findings), keysOf(await user.all(`${zone.path}/findings`))]).toEqual([
      edits,
      difference(after, before),
      after,
    ]);
    before = after;
    for (const key of after) rulesSeen.add(key.split(' ')[0]!);
  }
  expect(rulesSeen.size).toBeGreaterThanOrEqual(7);
}, 120_000);
