import { mapValues } from 'es-toolkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { PlanPreview } from '../../../contract/changes';
import { type SetContent, setId } from '../../../contract/dns/record-sets';
import { createTeam } from '../../../testing/change-requests';
import { type Reply, type TestZone, uniqueName } from '../../../testing/client';
import { startTestApi } from '../../../testing/test-api';

const api = await startTestApi();
const { user, author, reviewer, orgPath, path, createZone, act, read } = await createTeam(api);
// Nothing here waits for background work, and health checks would only slow the test down.
await api.services.stop();
const { id: templateId } = await user.ok('POST', `${orgPath}/templates`, {
  serviceName: 'Site',
  records: [
    { type: 'A', host: 'site', pointsTo: '%address%', ttl: 600 },
    { type: 'TXT', host: '@', data: 'proof', ttl: 600 },
  ],
});

// Few names and addresses, so that edits often meet. The host 70 is in the reverse subzone, if there is one.
const host = fc.constantFrom(1, 2, 70);
const edit = fc.record({
  name: fc.constantFrom('a', 'b', 'ns'),
  hosts: fc.uniqueArray(host, { maxLength: 2 }),
  ttl: fc.constantFrom(60, 300),
});
const edits = fc.uniqueArray(edit, { selector: ({ name }) => name });
const often = fc.constantFrom(true, true, true, false);
/** With `hasGlue`, a zone's nameserver is its own `ns`. */
const records = fc.record({ edits, hasGlue: fc.boolean() });
const forwardZone = fc.record({
  autoPtr: often,
  requireReview: fc.boolean(),
  before: records,
  after: records,
  getsTemplate: fc.boolean(),
});
const scenario = fc.record({
  forward: fc.tuple(forwardZone, forwardZone, forwardZone),
  hasSubzone: often,
  hasReverseSubzone: fc.boolean(),
  reverseNeedsReview: fc.boolean(),
  templateHost: host,
  order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
});
type Scenario = typeof scenario extends fc.Arbitrary<infer Value> ? Value : never;

async function editsFor(zone: TestZone, net: string, wanted: Scenario['forward'][0]['after']) {
  const versions = new Map((await user.all(`${zone.path}/records`)).map((set) => [setId(set), set.version]));
  return [
    { name: '@', type: 'NS', ttl: 3600, values: [wanted.hasGlue ? `ns.${zone.name}.` : 'ns.example.org.'] },
    ...wanted.edits.map(({ name, ttl, hosts }) => ({
      name,
      type: 'A',
      ttl,
      values: hosts.map((at) => `${net}.${at}`),
    })),
  ].map((each) => ({ ...each, baseVersion: versions.get(`${each.name} ${each.type}`) ?? null }));
}

let blocks = 0;

/** Creates the scenario's zones, and returns them with the parts of its change request. */
async function setUp({ forward, hasSubzone, hasReverseSubzone, reverseNeedsReview, templateHost }: Scenario) {
  const net = `10.${Math.floor(++blocks / 256)}.${blocks % 256}`;
  const [parent, other] = [await createZone(), await createZone(`${uniqueName('a')}.test`)];
  const zones = [parent, other, await createZone(hasSubzone ? `dev.${parent.name}` : undefined)];
  const reverse = [await createZone(`${net}.0/24`)];
  if (hasReverseSubzone) reverse.push(await createZone(`${net}.64/26`));
  for (const [index, zone] of zones.entries()) {
    await user.ok('PATCH', zone.path, { autoPtr: forward[index].autoPtr });
    await user.ok('POST', `${zone.path}/changes`, { edits: await editsFor(zone, net, forward[index].before) });
  }
  await user.ok('PATCH', reverse[0].path, { requireReview: reverseNeedsReview });

  const parts = [];
  for (const [index, zone] of zones.entries()) {
    const { requireReview, after, getsTemplate } = forward[index];
    await user.ok('PATCH', zone.path, { requireReview });
    const rollout = { zones: [zone.name], variables: { address: `${net}.${templateHost}` } };
    const [part] = getsTemplate
      ? (await user.ok('POST', `${orgPath}/templates/${templateId}/plan`, rollout)).zones
      : [];
    parts.push({ ...part, name: zone.name, edits: [...(part?.edits ?? []), ...(await editsFor(zone, net, after))] });
  }
  return { zones: [...zones, ...reverse], parts };
}

type Contents = Record<string, Record<string, string | undefined>>;

const print = (set: SetContent | null) =>
  set ? `${set.ttl} ${set.values.toSorted().join()} ${set.comment}` : undefined;

async function contentsOf(zones: TestZone[]): Promise<Contents> {
  const contents: Contents = {};
  for (const zone of zones) {
    const sets = (await user.all(`${zone.path}/records`)).filter(({ type }) => type !== 'SOA');
    contents[zone.name] = Object.fromEntries(sets.map((set) => [setId(set), print(set)]));
  }
  return contents;
}

/** The contents with one side of a preview written over them. */
const withShown = (contents: Contents, { changes }: PlanPreview, side: 'before' | 'after'): Contents =>
  mapValues(contents, (sets, name) => {
    const diff = changes.find(({ zone }) => zone === name)?.diff ?? [];
    return { ...sets, ...Object.fromEntries(diff.map((entry) => [setId(entry), print(entry[side])])) };
  });

async function approveIfOpen(request: Reply) {
  if ((await read(request)).state === 'open') await act(reviewer, request, 'approve');
  expect(await read(request)).toMatchObject({ state: 'applied', problem: null });
}

test('what was shown is applied, in whatever order the zones are given, and a revert restores every zone', async () => {
  const seen = new Set<string>();
  const countUses = async () => (await user.all(`${orgPath}/templates/${templateId}/uses`)).length;

  async function check(given: Scenario) {
    const { zones, parts } = await setUp(given);
    const [before, usesBefore] = [await contentsOf(zones), await countUses()];
    const preview = await author.send('POST', `${path}?dryRun=true`, { message: 'Please', zones: parts });
    fc.pre(preview.body.error?.message !== 'This change request would change nothing.');
    const { plan, state } = preview.body;
    expect(withShown(before, plan, 'before')).toEqual(before);

    const shuffled = { message: 'Please', zones: given.order.map((index) => parts[index]) };
    const request = await author.send('POST', `${path}?digest=${plan.digest}`, shuffled);
    expect(request.body).toMatchObject({ state });
    await approveIfOpen(request);
    expect(await contentsOf(zones)).toEqual(withShown(before, plan, 'after'));
    expect(await countUses()).toBe(usesBefore + given.forward.filter(({ getsTemplate }) => getsTemplate).length);

    const { revertedBy } = await author.ok('POST', `${path}/${request.body.id}/revert`, {});
    await approveIfOpen({ ...request, body: { id: revertedBy } });
    expect([await contentsOf(zones), await countUses()]).toEqual([before, usesBefore]);

    const sets = (plan as PlanPreview).changes.flatMap(({ diff }) => diff.map(setId));
    for (const each of [state, ...sets, ...plan.ptr.map(({ outcome }) => outcome)]) seen.add(each);
  }

  await fc.assert(fc.asyncProperty(scenario, check), { numRuns: 12, endOnFailure: true });
  expect([...seen]).toEqual(
    expect.arrayContaining(['open', 'added', 'removed', 'skipped', 'dev NS', 'ns.dev A', 'site A', '70 PTR']),
  );
}, 120_000);
