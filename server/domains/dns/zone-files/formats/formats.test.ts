import fc from 'fast-check';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { RECORD_TYPES } from '../../../../contract/dns/record-type-names';
import { acceptedValue } from '../../../../testing/arbitrary-records';
import { read, refusal } from '../../../../testing/imported-files';
import { findZoneName } from '../read-file';
import { detectFormat } from './detect';
import { CSV_HEADER, printCsvSet } from './print-csv';

const r = String.raw;
const zone = 'example.com';

test.each([
  'www\tA\t192.0.2.1\n@\tMX\t10\tmail\n',
  'www\tA\t192.0.2.1\t; name, type, value\n',
  ';name\tttl\ttype\tvalue\nwww\t300\tA\t192.0.2.1\n',
  ';name;type;value\n;www;A;192.0.2.1\nwww A 192.0.2.1\n',
  'name\tTXT\ttype\tvalue\n',
  '@ TXT "rrdatas: a,A,b" ; type: A\n',
  '; note: type: A\nwww A 192.0.2.1\n',
  'www\t300\tA\t192.0.2.256\n',
  '@\tA\tWebsiteBuilder Site\n',
  'www\t300\tIN\tA\t192.0.2.1\textra\n',
])('%j is a zone file', (text) => expect(detectFormat(text)).toBeUndefined());

describe('Route 53', () => {
  const set = (Name: string, Type: string, Value: string, more = {}) => ({
    Name,
    Type,
    TTL: 300,
    ResourceRecords: [{ Value }],
    ...more,
  });
  const alias = (Type: string, more = {}) => ({
    Name: 'example.com.',
    Type,
    AliasTarget: { DNSName: 'lb.example.net.' },
    ...more,
  });

  test('escapes are octal, and an incomplete listing gets a warning', () => {
    const ResourceRecordSets = [
      set(r`\052.example.com.`, 'TXT', r`"caf\303\251 \\101"`),
      set('example.com.', 'MX', '1 mx.example.net'),
    ];
    expect(read(JSON.stringify({ ResourceRecordSets, NextToken: 'x' }, null, '\t'))).toMatchObject({
      format: 'Route 53 JSON',
      lines: [r`* 300 TXT "caf\195\169 \\101"`, '@ 300 MX 1 mx.example.net.'],
      warned: expect.stringMatching(/one page/),
    });
  });

  test('a routing policy keeps the heaviest answer, and a multivalue policy keeps all', () => {
    const file = [1, 2].flatMap((n) => [
      set('w.example.com.', 'A', `192.0.2.${n}`, { SetIdentifier: `${n}`, Weight: n }),
      set('m.example.com.', 'A', `192.0.2.${n}`, { SetIdentifier: `${n}`, MultiValueAnswer: true }),
    ]);
    expect(read(JSON.stringify(file))).toMatchObject({
      lines: ['m 300 A 192.0.2.1', 'm 300 A 192.0.2.2', 'w 300 A 192.0.2.2'],
      skipped: [{ name: 'w' }],
    });
  });

  test('an alias is offered as an ALIAS, and its standby is never served', () => {
    const file = JSON.stringify([
      set('example.com.', 'A', '192.0.2.1', { SetIdentifier: 'b', Failover: 'SECONDARY' }),
      alias('A', { SetIdentifier: 'a', Failover: 'PRIMARY' }),
      alias('AAAA'),
    ]);
    expect(read(file)).toMatchObject({ lines: [], offersAliases: true, skipped: { length: 3 } });
    expect(read(file, { aliases: true }).lines).toEqual(['@ 60 ALIAS lb.example.net.']);
  });

  test('a pasted code block is read, and so is a TTL with a decimal point', () => {
    const file = JSON.stringify([set('example.com.', 'TXT', '"x"')]).replace('300', '300.0');
    expect(read(`\`\`\`json\n// Our zone\n${file}\n\`\`\`\n`).lines).toEqual(['@ 300 TXT "x"']);
  });

  test('errors have their line', () => {
    const file = JSON.stringify([set('a.example.com.', 'A', 'x')], null, 1);
    expect(refusal(file)).toEqual([expect.stringMatching(/^line 7: .*IPv4/)]);
    expect(refusal(file.slice(0, -2))).toEqual([expect.stringMatching(/^line \d+: .*not valid JSON/)]);
  });
});

describe('Google Cloud', () => {
  test('each YAML document is a record set', () => {
    const file = `---\nname: a.example.com.\nrrdatas:\n- '"a" "b"'\n- v=spf1 -all\nttl: 60\ntype: TXT\n---\nname: example.org.\nrrdatas: [192.0.2.1]\ntype: A\n`;
    expect(read(file)).toMatchObject({
      format: 'Google Cloud YAML',
      lines: ['a 60 TXT "a" "b"', 'a 60 TXT "v=spf1 -all"'],
      skipped: [{ line: 10 }],
    });
  });

  const items = [
    { weight: 0.2, rrdatas: ['192.0.2.2'] },
    { weight: 0.8, rrdatas: ['192.0.2.1'] },
  ];
  test.each([
    { wrr: { items } },
    { geo: { items: [{ rrdatas: ['192.0.2.1'] }, { rrdatas: ['192.0.2.2'] }] } },
    {
      primaryBackup: {
        primaryTargets: { internalLoadBalancers: [{ ipAddress: '192.0.2.1' }] },
        backupGeoTargets: { items: [{ rrdatas: ['192.0.2.2'] }] },
      },
    },
  ])('a routing policy keeps one answer (%#)', (routingPolicy) => {
    expect(
      read(JSON.stringify({ rrsets: [{ name: 'example.com.', type: 'A', ttl: 5, routingPolicy }] })),
    ).toMatchObject({
      lines: ['@ 5 A 192.0.2.1'],
      skipped: { length: 1 },
    });
  });
});

describe('octoDNS', () => {
  test.each([
    ['ALIAS', 'lb.example.net.', 'lb.example.net.'],
    ['CAA', '{tag: issue, value: ca.example; a=b}', '0 issue "ca.example; a=b"'],
    ['DS', '{key_tag: 1, algorithm: 13, digest_type: 9, digest: 0010}', '1 13 9 0010'],
    ['DS', '{flags: 1, protocol: 13, algorithm: 9, public_key: 1e10}', '1 13 9 1e10'],
    [
      'HTTPS',
      '{svcpriority: 1, targetname: ., svcparams: {alpn: [h2, h3], no-default-alpn: null}}',
      '1 . alpn=h2,h3 no-default-alpn',
    ],
    [
      'LOC',
      '{lat_degrees: 1, lat_minutes: 2, lat_seconds: 3.5, lat_direction: N, long_degrees: 4, long_minutes: 5, long_seconds: 6, long_direction: E, altitude: 20.0, size: 1, precision_horz: 2, precision_vert: 3}',
      '1 2 3.500 N 4 5 6.000 E 20.00m 1.00m 2.00m 3.00m',
    ],
    ['MX', '{priority: 1, value: mx.example.net.}', '1 mx.example.net.'],
    [
      'NAPTR',
      r`{order: 1, preference: 2, flags: U, service: sip, regexp: '!(.*)!\1!', replacement: .}`,
      r`1 2 "U" "sip" "!(.*)!\\1!" .`,
    ],
    ['SRV', '{port: 3, priority: 1, target: a.example.net., weight: 2}', '1 2 3 a.example.net.'],
    ['SSHFP', '{algorithm: 1, fingerprint_type: 9, fingerprint: ab}', '1 9 ab'],
    ['TLSA', '{certificate_usage: 3, selector: 1, matching_type: 0, certificate_association_data: ab}', '3 1 0 ab'],
    ['TXT', r`v=DKIM1\; p="a"`, r`"v=DKIM1; p=\"a\""`],
    ['TXT', 'no', '"no"'],
    ['URI', '{priority: 1, weight: 2, target: "https://a.example/"}', '1 2 "https://a.example/"'],
  ])('%s %s', (type, value, expected) => {
    expect(read(`# TXT records\n1.10:\n  type: ${type}\n  value: ${value}\n`).lines).toEqual([
      `1.10 3600 ${type} ${expected}`,
    ]);
  });

  test('merges work, and whatever is left out is reported', () => {
    const file = `? ''\n: - &a {type: A, ttl: 5, value: 192.0.2.1}\nb: {<<: *a, ttl: 6, geo: {EU: [192.0.2.2]}}\nc: {<<: *a, octodns: {ignored: true}}\nd: {type: URLFWD, value: {path: /}}\n`;
    expect(read(file)).toMatchObject({
      lines: ['@ 5 A 192.0.2.1', 'b 6 A 192.0.2.1'],
      warnings: [{ line: 3 }],
      skipped: [
        { line: 4, name: 'c' },
        { line: 5, type: 'URLFWD' },
      ],
    });
  });

  const doubling = Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join('\n');
  test.each([
    ['---\na: !include b.yaml', /^line 2: !include/],
    ['a: {type: A, value: 192.0.2.1}\na: {type: TXT, value: x}', /^line 2: .*twice/],
    ['a: &a {type: A, values: *a}', /^line 1: .*not defined/],
    [`a0: &a0 {type: A}\n${doubling}`, /25 MiB/],
    ['records:\n- {name: www, type: A, value: 192.0.2.1}', /^line 2: .*“name”/],
    ['a:\n  type: MX\n  value: {preference: 1}', /^line 1: .*“exchange” is missing/],
  ])('a bad file is refused (%#)', (file, detail) => expect(refusal(file)).toEqual([expect.stringMatching(detail)]));
});

describe('tables', () => {
  test.each([',', ';', '\t', '|', '~'])('cells can be separated by %j', (separator) => {
    const rows = [
      ['Our records'],
      [],
      ['TYPE', 'Host', 'Prio', 'Weight', 'Port', 'Points to', 'TTL', 'Team'],
      ['mx', '@', '10', '', '', 'mx.example.net', '1 Hour', 'on'],
      ['', '', ''],
      ['SRV', '_a._tcp.example.com', '1', '2', '3', 'sip', '"3,600"'],
      ['TXT', 't', '', '', '', '"a, ""b""; c"', '5m'],
      ['TXT', 'u', '', '', '', '"a" "b"'],
      ['Total: 4'],
    ];
    expect(read(rows.map((cells) => cells.join(separator)).join('\r\n'))).toMatchObject({
      lines: [
        '@ 3600 MX 10 mx.example.net.',
        '_a._tcp 3600 SRV 1 2 3 sip.example.com.',
        r`t 300 TXT "a, \"b\"; c"`,
        'u 3600 TXT "a" "b"',
      ],
      warned: 'These columns are ignored: “Team”.',
      skipped: [{ line: 9 }],
    });
  });

  test('a sep= line sets the separator', () => {
    expect(read('sep=!\nname!type!value\na!TXT!b').lines).toEqual(['a 3600 TXT "b"']);
  });

  test.each([
    'www,A,x,192.0.2.1',
    'www\tA\tx\t192.0.2.1',
    'Name,Type,Data,Value\nwww,A,x,192.0.2.1',
    'Nom;Genre;Lieu;Valeur\nwww;A;x;192.0.2.1',
  ])('the columns of %j must be given', (file) => {
    expect(refusal(file)).toEqual([
      expect.stringMatching(/^columns: /),
      'column 1: www',
      'column 2: A',
      'column 3: x',
      'column 4: 192.0.2.1',
    ]);
    expect(read(file, { columns: 'name,type,-,value' }).lines).toEqual(['www 3600 A 192.0.2.1']);
  });

  test.each([
    ['a,TXT,b,,c', /5 cells/],
    ['a,MX,5 mx,10', /priority is “10”/],
    ['a,MX,mx', /priority .* missing/],
    ['a,TXT,“b”', /typographic/],
    ['a,TXT,"b\nc,TXT,d', /never closed/],
    ['a,AA,b', /not a record type/],
  ])('the row %j is refused', (row, reason) => {
    const details = refusal(`name,type,value,priority\nt,TXT,"two\nlines"\n\n${row}`);
    expect(details).toEqual([expect.stringMatching(/^line 5: /)]);
    expect(details[0]).toMatch(reason);
  });
});

test('a CSV export has no formulas, and is read back unchanged', () => {
  const risky = fc.string({ unit: fc.constantFrom(...`=+-@'";, \t\r\n\\aé＝`.split('')) });
  const anySet = fc.constantFrom(...RECORD_TYPES.filter((type) => type !== 'SOA'), 'TYPE65400' as const).chain((type) =>
    fc.record({
      name: fc.constantFrom('www', '-a', '1.10', 'a.example.com.example.com.'),
      type: fc.constant(type),
      ttl: fc.oneof(fc.constant(1), fc.nat()),
      values: fc.tuple(acceptedValue(type)),
      comment: fc.oneof(risky, fc.string({ unit: 'grapheme' })).map((text) => text.trim()),
    }),
  );
  fc.assert(
    fc.property(anySet, (set) => {
      const csv = CSV_HEADER + printCsvSet(set, zone);
      expect(read(csv).sets).toEqual([{ ...set, line: 2 }]);
      const cells = [...parse(csv).flat(), ...csv.split(';').map((cell) => cell.replace(/^"+/, ''))];
      expect(cells.filter((cell) => /^\s*[=+\-@＝]/.test(cell))).toEqual([]);
    }),
    { seed: 14, numRuns: 300 },
  );
});

test.each([
  ['name,type,value\nexample.org,SOA,a b 1 1 1 1 1', 'example.net.csv', 'example.org'],
  ['name,type,value\n@,SOA,a b 1 1 1 1 1', 'zones/db.example.net.CSV', 'db.example.net'],
  ['[{"name": "example.org.", "type": "SOA", "rrdatas": ["a. b. 1 1 1 1 1"]}]', 'a.json', 'example.org'],
  ['www: {type: A, value: 192.0.2.1}', 'example.zone.yml', 'example.zone'],
  ['www A 192.0.2.1', 'example.net.zone.txt', 'example.net'],
])('the zone of %j in %s is %s', (file, fileName, name) => {
  expect(findZoneName(Buffer.from(file), { fileName })).toBe(name);
});
