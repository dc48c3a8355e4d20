import { afterEach, describe, expect, test, vi } from 'vitest';
import { createTeam } from '../../../testing/change-requests';
import { type Reply, type TestZone, uniqueName } from '../../../testing/client';
import { startFakePowerDns } from '../../../testing/fake-powerdns';
import { finishRequestSteps } from '../../../testing/jobs';
import { startTestApi } from '../../../testing/test-api';

const powerDns = await startFakePowerDns();
const api = await startTestApi({ powerDns });
const { user, author, reviewer, orgPath, path, createZone, act } = await createTeam(api);
afterEach(() => void vi.useRealTimers());

async function zoneWith(settings: object, name?: string) {
  const zone = await createZone(name);
  await user.ok('PATCH', zone.path, settings);
  return zone;
}

let blocks = 0;

/** A zone with `autoPtr`, and a /24 of its own. */
async function withReverseZone() {
  const net = `10.${++blocks}.0`;
  return { net, zone: await zoneWith({ autoPtr: true }), reverse: await createZone(`${net}.0/24`) };
}

const part = ({ name }: TestZone, ...edits: object[]) => ({
  name,
  edits: edits.map((edit) => ({ type: 'A', ...edit })),
});
const ask = (zones: object[], more = {}) => author.ok('POST', path, { message: 'Please', zones, ...more });

async function recoveryOf({ name }: TestZone) {
  const deleted = `${orgPath}/projects/production/deleted-zones`;
  return `${deleted}/${(await user.all(`${deleted}?search=${name}`))[0].id}/restore`;
}

/** Sends what a refusal offers as a change request. */
async function askForReview({ status, body }: Reply) {
  expect([status, body.error?.message]).toEqual([403, expect.stringContaining('requires review')]);
  const request = await author.send('POST', path, { ...body.error.proposal, message: 'Please' });
  expect(request.body).toMatchObject({ state: 'open' });
  return request;
}

describe('automatic PTR records', () => {
  test.each(['a', 'a-much-longer-name'])('one follows its address to another zone, named %s', async (prefix) => {
    const { net, zone, reverse } = await withReverseZone();
    const other = await zoneWith({ autoPtr: true }, `${uniqueName(prefix)}.test`);
    await zone.put('www', 'A', `${net}.1`);
    await ask([part(other, { name: 'www', add: [`${net}.1`] }), part(zone, { name: 'www', remove: [`${net}.1`] })]);
    expect(await reverse.lines()).toEqual([`1 PTR www.${other.name}.`]);
  });

  test.each(['a', 'b'])('one stays with %s when two names that share an address are renumbered', async (holder) => {
    const { net, zone, reverse } = await withReverseZone();
    for (const name of new Set([holder, 'a', 'b'])) await zone.put(name, 'A', `${net}.1`);
    await ask([part(zone, ...['a', 'b'].map((name) => ({ name, remove: [`${net}.1`], add: [`${net}.2`] })))]);
    expect(await reverse.lines()).toEqual([`2 PTR ${holder}.${zone.name}.`]);
  });

  test('one that is made while the TTLs are low is raised with them', async () => {
    const { net, zone, reverse } = await withReverseZone();
    await zone.put('www', 'A', `${net}.1`);
    await ask([part(zone, { name: 'www', remove: [`${net}.1`], add: [`${net}.2`] })], {
      applyAt: new Date(Date.now() + 600_000).toISOString(),
      lowerTtl: { to: 30, raiseAfter: 100 },
    });
    const ttls = [];
    for (const seconds of [300, 301, 101]) {
      vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + seconds * 1000 });
      await finishRequestSteps(api);
      ttls.push((await reverse.find('2', 'PTR'))?.ttl);
    }
    expect(ttls).toEqual([undefined, 30, 300]);
  });

  test('one stays when its address is no longer glue in the parent', async () => {
    const { net, zone, reverse } = await withReverseZone();
    const subzone = await createZone(`dev.${zone.name}`);
    await subzone.put('ns', 'A', `${net}.1`);
    await subzone.put('@', 'NS', `ns.${subzone.name}.`);
    expect(await zone.lines()).toContain(`ns.dev A ${net}.1`);
    await subzone.put('@', 'NS', 'ns.example.org.');
    expect([await zone.lines(), await reverse.lines()]).toEqual([
      ['dev NS ns.example.org.'],
      [`1 PTR ns.${subzone.name}.`],
    ]);
  });

  test('they go with a deleted zone, as its preview shows, and come back with it where the address is free', async () => {
    const { net, zone, reverse } = await withReverseZone();
    await zone.put('www', 'A', `${net}.1`, `${net}.2`);
    expect((await user.ok('DELETE', `${zone.path}?dryRun=true`)).changes).toMatchObject([
      { zone: reverse.name, summary: { removed: 2 } },
    ]);
    await user.ok('DELETE', zone.path);
    expect(await reverse.lines()).toEqual([]);

    const next = await zoneWith({ autoPtr: true });
    await next.put('www', 'A', `${net}.1`);
    await user.ok('POST', await recoveryOf(zone), {});
    expect(await reverse.lines()).toEqual([`1 PTR www.${next.name}.`, `2 PTR www.${zone.name}.`]);
  });
});

describe('subzones', () => {
  test('a new one keeps the review and the automatic PTR records of its names', async () => {
    const { net, zone, reverse } = await withReverseZone();
    await zone.put('www.dev', 'A', `${net}.1`);
    await user.ok('PATCH', zone.path, { requireReview: true });
    const name = `dev.${zone.name}`;
    const refusal = await author.send('POST', `${orgPath}/projects/production/zones`, { name });
    await act(reviewer, await askForReview(refusal), 'approve');
    expect([await user.ok('GET', `/api/zones/${name}`), await reverse.lines()]).toMatchObject([
      { requireReview: true, autoPtr: true },
      [`1 PTR www.${name}.`],
    ]);
  });

  test('recovering one has a preview, and brings back nothing that was deleted from the parent', async () => {
    const parent = await createZone();
    const subzone = await createZone(`dev.${parent.name}`);
    await subzone.import('kept A 192.0.2.1\ngone A 192.0.2.2');
    await user.ok('DELETE', `${subzone.path}?moveRecords=true`);
    await parent.put('gone.dev', 'A');
    const recovery = await recoveryOf(subzone);
    const { changes, digest } = await user.ok('POST', `${recovery}?dryRun=true`, {});
    expect(changes).toMatchObject([
      { zone: subzone.name, diff: [{ name: 'gone', after: null }] },
      { zone: parent.name, summary: { added: 1, removed: 1 } },
    ]);
    expect((await user.send('GET', subzone.path)).status).toBe(404);
    await user.ok('POST', `${recovery}?digest=${digest}`, {});
    expect(await subzone.lines()).toEqual(['kept A 192.0.2.1']);
  });

  test('undoing “Moved records” warns that those names go offline', async () => {
    const parent = await createZone();
    await parent.put('www.dev', 'A', '192.0.2.1');
    const subzone = await createZone(`dev.${parent.name}`);
    const warnings = [expect.stringContaining('no longer be served: www A')];
    expect([
      await user.ok('POST', `${subzone.path}/changes/2/revert?dryRun=true`, {}),
      await user.ok('POST', `${subzone.path}/restore?dryRun=true`, { number: 1 }),
    ]).toMatchObject([{ plan: { warnings } }, { plan: { warnings } }]);
  });
});

describe('in a zone that requires review', () => {
  test('a template whose records are there already is reviewed, and has an activity entry', async () => {
    const zone = await createZone();
    await zone.put('www', 'A', '192.0.2.1');
    await user.ok('PATCH', zone.path, { requireReview: true });
    const records = [{ type: 'A', host: 'www', pointsTo: '192.0.2.1', ttl: 300 }];
    const { id } = await user.ok('POST', `${orgPath}/templates`, { serviceName: 'Site', records });
    const request = await askForReview(await author.send('POST', `${zone.path}/templates/${id}/apply`, {}));
    expect(await user.all(`${zone.path}/template-uses`)).toEqual([]);

    await act(reviewer, request, 'approve');
    expect(await user.all(`${zone.path}/template-uses`)).toMatchObject([{ templateId: id }]);
    expect(await user.all(`${orgPath}/activity?search=${zone.name}`)).toContainEqual(
      expect.objectContaining({ action: 'zone.updated', after: { templates: 'Please' } }),
    );
  });

  test('overwriting drift is reviewed', async () => {
    const zone = await zoneWith({ requireReview: true });
    await expect
      .poll(async () => (await user.ok('GET', zone.path)).publication.state, { timeout: 20_000 })
      .toBe('live');
    const stray = { name: `stray.${zone.name}.`, type: 'A', ttl: 1, records: [{ content: '192.0.2.9' }] };
    powerDns.zones.get(zone.name)!.rrsets.push(stray);
    const { digest } = await user.ok('POST', `${zone.path}/drift/check`, {});
    const request = await askForReview(
      await author.send('POST', `${zone.path}/drift/resolve`, { action: 'overwrite', digest }),
    );
    expect([request.body.zones[0].diff, powerDns.served(zone.name)]).toMatchObject([
      [{ name: 'stray', after: null }],
      ['stray A 192.0.2.9'],
    ]);
    expect((await act(reviewer, request, 'approve')).body.state).toBe('applied');
    await expect.poll(() => powerDns.served(zone.name), { timeout: 20_000 }).toEqual([]);
  });

  test('recovering the zone is reviewed', async () => {
    const zone = await zoneWith({ requireReview: true });
    await act(reviewer, await askForReview(await author.send('DELETE', zone.path)), 'approve');
    const request = await askForReview(await author.send('POST', await recoveryOf(zone), {}));
    expect((await user.send('GET', zone.path)).status).toBe(404);
    await act(reviewer, request, 'approve');
    expect(await user.ok('GET', zone.path)).toMatchObject({ requireReview: true });
  });
});
