import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { RECORD_TYPES } from '../server/contract/dns/record-type-names';
import { acceptedValue } from '../server/testing/arbitrary-records';
import { expect, expectLive, tenantOn, test } from './support/fixtures';
import { dig, run, tool } from './support/tools';

/** BIND's own reading of a zone, one record to a line. It makes no look-ups. */
async function readWithBind(zone: string, file: string, text: string) {
  writeFileSync(file, text);
  const flags = ['-i', 'none', '-k', 'ignore', '-n', 'ignore', '-m', 'ignore', '-s', 'full', '-o', '-'];
  const { stdout } = await run(tool('named-compilezone'), [...flags, zone, file], { maxBuffer: 2 ** 28 });
  return stdout
    .split('\n')
    .filter((line) => /\sIN\s/.test(line))
    .toSorted();
}

test('generated records of every type are served as they are exported, and BIND loads the export', async ({
  server,
}) => {
  const zone = await (await tenantOn(server)).createZone();
  const seed = Number(process.env.FAST_CHECK_SEED ?? 53);
  const edits = RECORD_TYPES.filter((type) => type !== 'SOA').flatMap((type) =>
    fc
      .sample(acceptedValue(type, zone.name), { seed, numRuns: 60 })
      .map((value, index) => ({ name: `${type}.n${index}`, type, ttl: index, values: [value] })),
  );
  expect((await zone.edit(...edits)).body).toMatchObject({ summary: { added: edits.length } });
  await expectLive(zone);

  const file = `${server.folder}/check.zone`;
  const exported = await readWithBind(zone.name, file, await zone.client.ok('GET', `${zone.path}/export`));
  const served = await readWithBind(
    zone.name,
    file,
    `${await dig(server.dnsPort, zone.name, 'AXFR', '+noall', '+answer')}\n`,
  );
  expect(exported).toHaveLength(edits.length + 3);
  expect(served).toEqual(exported);
});

test('a change of several requests is served whole, and an A can become a CNAME', async ({ server }) => {
  const zone = await (await tenantOn(server)).createZone();
  await zone.import('$GENERATE 1-6000 a.h$ A 192.0.2.1');
  await expectLive(zone);
  await zone.import('$GENERATE 1-6000 a.h$ CNAME example.net.', 'mode=replace');
  await expectLive(zone);
  expect(await server.dig(`a.h6000.${zone.name}`, 'CNAME')).toEqual(['example.net.']);
  expect(await dig(server.dnsPort, `h6000.${zone.name}`, 'A')).toContain('status: NOERROR');
});
