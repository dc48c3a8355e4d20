import { omit } from 'es-toolkit';
import { expect, test } from 'vitest';
import { TestZone } from '../../../testing/client';
import { startTestApi } from '../../../testing/test-api';
import { mayBeLarge, withUpload } from './read-upload';

const api = await startTestApi();
const { user, createZone, zonesPath } = await api.tenant();

test('merge mode replaces the record sets in the file, and replace mode also deletes all others', async () => {
  const zone = await createZone();
  await zone.import('a A 192.0.2.1 ; kept\na A 192.0.2.2\nb TXT x');
  const file = '@ NS other.example.\na A 192.0.2.3\nc TXT y';
  expect((await zone.import(file, 'mode=replace&dryRun=true')).body).toMatchObject({
    summary: { added: 1, changed: 1, removed: 1 },
    skipped: [{ line: 1, name: '@', type: 'NS' }],
  });
  await zone.import(file, 'mode=merge');
  expect(await zone.lines()).toEqual(['a A 192.0.2.3', 'b TXT "x"', 'c TXT "y"']);
  await zone.import(file, 'mode=replace');
  expect(await zone.lines()).toEqual(['a A 192.0.2.3', 'c TXT "y"']);
  expect([(await zone.find('a', 'A'))!.comment, (await zone.find('@', 'NS'))!.values[0]]).toEqual([
    'kept',
    'ns1.example.net.',
  ]);
});

test('a rejected file changes nothing, and the error gives the line numbers', async () => {
  const zone = await createZone();
  await zone.put('www', 'CNAME', 'example.net');
  for (const [file, message] of [
    ['a TXT x\nb A 192.0.2.256', /IPv4/],
    ['a TXT x\nwww A 192.0.2.1', /CNAME/],
  ] as const) {
    expect(await zone.import(file)).toMatchObject({
      status: 400,
      body: { error: { details: [{ field: 'line 2', message: expect.stringMatching(message) }] } },
    });
  }
  expect((await zone.import(new Uint8Array(25 * 1024 * 1024 + 1))).body.error.message).toMatch(/25 MiB/);
  expect(await zone.lines()).toEqual(['www CNAME example.net.']);
});

test('a preview cannot be applied once the zone has changed', async () => {
  const zone = await createZone();
  const { revision } = (await zone.import('a TXT x', 'mode=replace&dryRun=true')).body;
  await zone.put('new', 'TXT', 'by someone else');
  expect((await zone.import('a TXT x', `mode=replace&revision=${revision}`)).status).toBe(409);
  expect(await zone.lines()).toEqual(['new TXT "by someone else"']);
});

test('creating a zone from a file is atomic', async () => {
  const create = (file: string, query = '') =>
    user.send('POST', `${zonesPath}/import?name=Fresh.example${query}`, file);
  const zone = new TestZone(user, 'fresh.example');
  expect((await create('a A x')).status).toBe(400);
  expect((await create('a TXT x', '&dryRun=true')).body.summary.added).toBe(1);
  expect((await user.send('GET', zone.path)).status).toBe(404);
  await create('a TXT x');
  expect(await zone.lines()).toEqual(['a TXT "x"']);
  expect((await create('a TXT x')).body.error.details[0].field).toBe('name');
});

test('a doubled name is listed fully qualified, so that sending it back edits the same record', async () => {
  const zone = await createZone('twice.example');
  await zone.import('www A 192.0.2.1\nwww.twice.example A 192.0.2.2');
  await zone.put('www.twice.example.twice.example.', 'A');
  expect(await zone.lines()).toEqual(['www A 192.0.2.1']);
});

test('the export is a download, and importing it changes nothing, whatever the comments contain', async () => {
  const [zone, copy] = [await createZone('203.0.113.0/25'), await createZone()];
  const comment = 'two\nevil 1 IN A 192.0.2.66';
  await zone.edit({ name: '1', type: 'TXT', ttl: 1, values: ['a "b"; c'], comment });
  const { headers, body } = await user.send('GET', `${zone.path}/export`);
  expect(headers.get('content-disposition')).toBe('attachment; filename="0_25.113.0.203.in-addr.arpa.zone"');
  expect((await zone.import(body, 'mode=replace')).body).toMatchObject({
    number: null,
    summary: { added: 0, changed: 0, removed: 0 },
  });
  await copy.import(body.replace(/^\$ORIGIN.*/, ''));
  expect(await user.all(`${copy.path}/records?type=TXT`)).toMatchObject([{ comment }]);
});

test('an export shows the zone as it was when the download began', async () => {
  const zone = await createZone();
  const { diff, summary } = (await zone.import('$GENERATE 1-21000 h${0,5} TXT old')).body;
  expect([summary.added, diff.length]).toEqual([21_000, 1000]);
  const download = await api.fetch(`${zone.path}/export`, { headers: user.headers });
  await zone.put('h20999', 'TXT', 'new');
  await zone.put('h21000', 'TXT');
  await zone.put('zzz', 'TXT', 'new');
  const text = await download.text();
  expect([text.match(/"old"/g)!.length, text.includes('"new"')]).toEqual([21_000, false]);
});

test('previewing a new zone writes nothing and matches the result of creating it', async () => {
  const { user, orgPath, zonesPath } = await api.tenant();
  const send = (name: string, dryRun: boolean) =>
    user.send('POST', `${zonesPath}/import?name=${name}&dryRun=${dryRun}`, '@ A 192.0.2.1\nwww CNAME @\nx WKS 1\n');
  const activity = await user.all(`${orgPath}/activity`);
  const { number, version, createdAt, revision: _, ...preview } = (await send('previewed.test', true)).body;
  expect([number, version, createdAt, preview.summary.added]).toEqual([null, null, null, 2]);
  expect([await user.all(zonesPath), await user.all(`${orgPath}/activity`)]).toEqual([[], activity]);
  expect((await send('previewed.test', false)).body).toMatchObject(omit(preview, ['plan', 'findings']));
  expect([(await send('previewed.test', true)).status, (await send('co.uk', true)).status]).toEqual([409, 403]);
});

test('importing the CSV export changes nothing', async () => {
  const zone = await createZone();
  await zone.edit({ name: '@', type: 'TXT', ttl: 1, values: ['=1+1', 'b'], comment: '=a; b' });
  const { headers, body } = await user.send('GET', `${zone.path}/export?format=csv`);
  expect(headers.get('content-disposition')).toMatch(/\.csv"$/);
  expect((await zone.import(body, 'mode=replace')).body).toMatchObject({ format: 'Table', number: null });
  expect((await zone.import(body, 'columns=name,type')).body.error.details[0].field).toBe('columns');
});

test('a new zone can take its name from the file', async () => {
  const create = (fileName: string) =>
    user.send('POST', `${zonesPath}/import?fileName=${fileName}`, 'a: {type: TXT, value: x}');
  expect(await create('records.yaml')).toMatchObject({
    status: 400,
    body: { error: { details: [{ field: 'name' }] } },
  });
  expect((await create('named.example.yaml')).body).toMatchObject({ zone: 'named.example', format: 'octoDNS YAML' });
  expect(await new TestZone(user, 'named.example').lines()).toEqual(['a TXT "x"']);
});

test.each([
  ['again.example', 'a TXT x'],
  ['bare.example', '@ NS ns.example.net.'],
])('creating %s again under the same key gives the first result', async (name, file) => {
  const create = (key: string, body = file) =>
    user.send('POST', `${zonesPath}/import?name=${name}`, body, { 'idempotency-key': key });
  const [first, second] = await Promise.all([create('one'), create('one')]);
  expect([first.status, second.status, second.body]).toEqual([200, 200, first.body]);
  expect([(await create('two')).status, (await create('one', 'b TXT y')).status]).toEqual([409, 409]);
});

test.each([
  ['shop.test-2026-12-24.zone', 'shop.test'],
  ['shop.test_20261224T1030.txt', 'shop.test'],
  ['db.shop.test.2026-12-24', 'shop.test'],
  ['shop.test (1).zone', 'shop.test'],
  ['www.event-2026-12-24.test', 'www.event-2026-12-24.test'],
])('the file %s is for the zone %s', async (fileName, zone) => {
  const path = `${zonesPath}/import?dryRun=true&fileName=${encodeURIComponent(fileName)}`;
  expect((await user.ok('POST', path, 'a TXT x')).zone).toBe(zone);
});

test('a table with rows of several zones is sent once for each', async () => {
  const file = 'name,type,value\nwww.first.test,A,192.0.2.1\nwww.second.test,MX,10 mx.second.test';
  const refused = await user.send('POST', `${zonesPath}/import?dryRun=true`, file);
  expect(refused.body.error.details).toContainEqual({ field: 'zones', message: 'first.test second.test' });
  await user.ok('POST', `${zonesPath}/import?name=second.test`, file);
  await user.ok('POST', `${zonesPath}/import?name=first.test`, file);
  expect(await new TestZone(user, 'first.test').lines()).toEqual(['www A 192.0.2.1']);
  expect(await user.ok('POST', '/api/zones/first.test/import?dryRun=true', file.replace('.1\n', '.2\n'))).toMatchObject(
    {
      zones: ['first.test', 'second.test'],
      skipped: [{ line: 3, zone: 'second.test' }],
    },
  );
});

test('PowerDNS’s ALIAS is read in the generic form, as dig prints it', async () => {
  const zone = await createZone();
  await zone.import('@ 300 TYPE65401 \\# 12 026c62076578616d706c6500');
  expect(await zone.lines()).toEqual(['@ ALIAS lb.example.']);
});

test.each(['utf8', 'utf16le'] as const)('a short file in %s counts as large if it has $GENERATE', (encoding) => {
  const texts = ['$generate 1-249000 h$ A 192.0.2.1', 'generate A 192.0.2.1'];
  expect(texts.map((text) => mayBeLarge(Buffer.from(text, encoding)))).toEqual([true, false]);
});

test('a large file waits until the work on the one before it has ended, even in failure', async () => {
  const upload = { bytes: Buffer.from('$GENERATE 1-2 h$ A 192.0.2.1'), options: { zone: 'example.com' } };
  const steps = [];
  let second = Promise.resolve(0);
  const first = withUpload(upload, async () => {
    second = withUpload(upload, async ({ sets }) => steps.push(`second with ${sets.length}`));
    await withUpload({ ...upload, bytes: Buffer.from('a A 192.0.2.1') }, async () => steps.push('small'));
    steps.push('first');
    throw new Error('It failed.');
  });
  await expect(first).rejects.toThrow('It failed.');
  await second;
  expect(steps).toEqual(['small', 'first', 'second with 2']);
});
