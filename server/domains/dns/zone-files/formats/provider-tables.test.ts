import { describe, expect, test } from 'vitest';
import { read, refusal } from '../../../../testing/imported-files';
import { findZoneName } from '../read-file';

const table = (...rows: string[]) => `${rows.join('\n')}\n`;
const WWW = 'www 3600 A 192.0.2.1';

describe('rows of several zones', () => {
  const withColumn = table(
    'Domain,Host,Type,Value',
    'Example.com.,www,A,192.0.2.1',
    'example.org,www,A,192.0.2.2',
    ',@,A,192.0.2.3',
  );
  const inFull = table(
    'name,type,value',
    'www.example.com,A,192.0.2.1',
    'www.example.de,A,192.0.2.2',
    '192.0.2.1,PTR,www.example.com',
  );

  test('a zone column separates them, also if the caller ignores it', () => {
    for (const columns of [undefined, '-,name,type,value'])
      expect(read(withColumn, { columns })).toMatchObject({
        lines: [WWW],
        zones: ['example.com', 'example.org'],
        skipped: [{ name: 'www.example.org.', zone: 'example.org' }, { name: 'example.org.' }],
      });
    expect(read(withColumn, { zone: 'example.org' }).lines).toEqual(['www 3600 A 192.0.2.2', '@ 3600 A 192.0.2.3']);
  });

  test('full names separate them', () => {
    expect(read(inFull)).toMatchObject({ lines: [WWW], zones: ['example.com', 'example.de', '2.0.192.in-addr.arpa'] });
    expect(read(inFull, { zone: 'example.de' }).lines).toEqual(['www 3600 A 192.0.2.2']);
    expect(read(inFull, { zone: '2.0.192.in-addr.arpa' }).lines).toEqual(['1 3600 PTR www.example.com.']);
  });

  test('among relative names, only a certain full name is skipped, and no zones are offered', () => {
    const file = read(
      table('name,type,value', 'www,A,192.0.2.1', 'api.dev,A,192.0.2.2', 'www.example.org,A,192.0.2.3'),
    );
    expect(file).toMatchObject({
      lines: [WWW, 'api.dev 3600 A 192.0.2.2'],
      skipped: [{ line: 4 }],
      warnings: [{ line: 3 }],
    });
    expect(file.zones).toBeUndefined();
  });

  test('a subzone with a SOA keeps its rows, and its delegation stays', () => {
    const rows = [
      'lab.example.com,SOA,a b 1 1 1 1 1',
      'lab.example.com,NS,ns.example.net',
      'a.lab.example.com,A,192.0.2.2',
    ];
    expect(read(table('name,type,value', 'www.example.com,A,192.0.2.1', ...rows))).toMatchObject({
      lines: [WWW, 'lab 3600 NS ns.example.net.'],
      zones: ['example.com', 'lab.example.com'],
    });
  });

  test('a refusal lists the zones', () => {
    const details = expect.arrayContaining([{ field: 'zones', message: 'example.com example.org' }]);
    expect(() => findZoneName(Buffer.from(withColumn), {})).toThrow(expect.objectContaining({ details }));
    expect(() => read(withColumn, { zone: 'example.net' })).toThrow(expect.objectContaining({ details }));
    expect(findZoneName(Buffer.from(withColumn), { fileName: 'example.org.csv' })).toBe('example.org');
  });
});

test.each([
  ['Status', 'Active', 'Inactive'],
  ['Enabled', 'yes', 'no'],
  ['Disabled', '0', '1'],
  ['Action', 'add', 'delete'],
  ['Class', 'IN', 'CH'],
  ['View', 'external', 'internal'],
  ['Failover', 'Primary', 'Secondary'],
])('the column %s keeps %s and skips %s', (heading, on, off) => {
  const file = table(`name,type,value,${heading}`, `www,A,192.0.2.2,${off}`, `www,A,192.0.2.1,${on}`);
  for (const columns of [undefined, 'name,type,value,-'])
    expect(read(file, { columns })).toMatchObject({ lines: [WWW], skipped: [{ line: 2, type: 'A' }] });
});

test.each([
  ['name,type,value,status\nwww,A,192.0.2.1,reviewed', WWW, /“reviewed”/],
  ['name,type,value,ttl,Proxy status\nwww,A,192.0.2.1,1,Proxied', 'www 300 A 192.0.2.1', /automatic[^]*proxy/],
  ['name,type,value,ttl\nwww,A,192.0.2.1,1', 'www 1 A 192.0.2.1', /1 second/],
])('%j is read with a warning', (file, line, warning) => {
  expect(read(file)).toMatchObject({ lines: [line], warned: expect.stringMatching(warning) });
});

test.each([
  ['www,A Record,192.0.2.1,01:00:00', WWW],
  ['(same as parent folder),Host (A),192.0.2.1,1.00:00:00', '@ 86400 A 192.0.2.1'],
  ['@,MX (10),mx.example.net', '@ 3600 MX 10 mx.example.net.'],
  ['@,Mail Exchanger (MX),[10] mx.example.net.', '@ 3600 MX 10 mx.example.net.'],
  ['a,Alias (CNAME),www', 'a 3600 CNAME www.example.com.'],
  ['k,DKIM,"k=rsa;\np=QUJD\nREVG"', 'k 3600 TXT "k=rsa; p=QUJDREVG"'],
  ['_dmarc,DMARC,`v=DMARC1; p=none`', '_dmarc 3600 TXT "v=DMARC1; p=none"'],
])('the row %j is read as %s', (row, line) => expect(read(`Name,Type,Data,TTL\n${row}`).lines).toEqual([line]));

test.each([
  ['Alias,Type,Target\na,CNAME,www', 'a 3600 CNAME www.example.com.'],
  ['Domain,Type,Target\nwww.example.com.,A,192.0.2.1', WWW],
  ['name,type,value,flags,tag\n@,CAA,ca.example.net,128,issue', '@ 3600 CAA 128 issue "ca.example.net"'],
  ['name,type,value,service,protocol\n@,SRV,1 2 3 a,sip,_tcp', '_sip._tcp 3600 SRV 1 2 3 a.example.com.'],
  ['| **Name** | Type | Value |\n|:-:|--|--|\n| \\_a | `TXT` | `b\\|c_*` |', '_a 3600 TXT "b|c_*"'],
])('the table %j is read as %s', (file, line) => expect(read(file).lines).toEqual([line]));

test.each([
  ['name,type,value,disabled\na,TXT,b,perhaps', /Write yes or no/],
  ['name,type,value,priority\na,MX (5),mx,10', /5 in the type/],
  ['name,type,value\nk,TXT,k=rsa; p=QUJD\nQUJDQUJDQUJDQUJDQUJD', /continue the value/],
  ['name;type;value;note\nk;TXT;k=rsa;p=QUJD', /next cell/],
  ['Name  Type  Data\nt     TXT   a long te...', /cut short/],
  ['Name  Type  Data  TTL\nlonger TXT a b c 300', /not under their headings/],
])('the table %j is refused', (file, reason) => expect(refusal(file)).toEqual([expect.stringMatching(reason)]));

test('Route 53’s console has aliases, policies and several values in a cell', () => {
  const file = table(
    'Record name,Type,Routing policy,Differentiator,Alias,Value/Route traffic to,TTL (seconds)',
    'example.com,A,Simple,-,Yes,lb.example.net.,-',
    'example.com,TXT,Simple,-,No,"""a""\n""b""",5',
    'w.example.com,A,Weighted,1,No,192.0.2.1,5',
    'w.example.com,A,Weighted,9,No,"192.0.2.2\n192.0.2.3",5',
  );
  expect(read(file, { aliases: true })).toMatchObject({
    lines: ['@ 60 ALIAS lb.example.net.', '@ 5 TXT "a"', '@ 5 TXT "b"', 'w 5 A 192.0.2.2', 'w 5 A 192.0.2.3'],
    skipped: [{ line: 5 }],
  });
});

test.each([
  table(
    'Record name\u00a0\u00a0\u00a0\u00a0Type    Data              Priority    \u001b[1mTTL\u001b[0m',
    '               TXT     a  "b" c                      300',
    'mail           MX      mx.example.net          10    300',
  ),
  table(
    '',
    'HostName RecordType Type TimeToLive RecordData',
    '-------- ---------- ---- ---------- ----------',
    '@        TXT          16 00:05:00   a  "b" c',
    'mail MX 15 00:05:00 [10][mx.example.net.]',
  ),
])('columns can be aligned with spaces (%#)', (file) => {
  expect(read(file).lines).toEqual([String.raw`@ 300 TXT "a  \"b\" c"`, 'mail 300 MX 10 mx.example.net.']);
});

test('Cloudflare’s JSON is read', () => {
  const result = [
    { name: 'www.example.com', type: 'A', content: '192.0.2.1', ttl: 1, proxied: true, comment: 'Shop' },
    { name: 'example.com', type: 'MX', content: 'mx.example.net', priority: 0, ttl: 60, comment: null },
    { name: 'example.com', type: 'TXT', content: 'a; b', ttl: 60 },
    { name: '_a._tcp.example.com', type: 'SRV', content: '2 3 a.example.net', priority: 1, ttl: 60 },
    { name: 'example.com', type: 'CAA', data: { flags: 0, tag: 'issue', value: 'ca.example.net' }, ttl: 60 },
  ];
  expect(read(JSON.stringify({ result, result_info: { total_count: 6 } }))).toMatchObject({
    format: 'Cloudflare JSON',
    lines: [
      'www 300 A 192.0.2.1',
      '@ 60 MX 0 mx.example.net.',
      '@ 60 TXT "a; b"',
      '_a._tcp 60 SRV 1 2 3 a.example.net.',
      '@ 60 CAA 0 issue "ca.example.net"',
    ],
    warned: expect.stringMatching(/one page[^]*automatic[^]*proxy/),
  });
});

test('a Route 53 change batch is read, and its deletions are listed', () => {
  const Changes = [
    ['DELETE', 'example.com'],
    ['UPSERT', 'example.com'],
    ['CREATE', 'example.org'],
  ].map(([Action, Name]) => ({
    Action,
    ResourceRecordSet: { Name, Type: 'TXT', TTL: 5, ResourceRecords: [{ Value: `"${Action}"` }] },
  }));
  for (const batch of [{ Changes }, { ChangeBatch: { Changes } }])
    expect(read(JSON.stringify(batch))).toMatchObject({
      lines: ['@ 5 TXT "UPSERT"'],
      zones: ['example.com', 'example.org'],
      skipped: [{ reason: expect.stringContaining('deletes') }, { zone: 'example.org' }],
    });
});

test.each([
  ['.example.com:192.0.2.1:a:259200\n+www.example.com:192.0.2.1', 'tinydns'],
  ['resource "aws_route53_record" "www" {\n  type = "A"\n}', 'Terraform'],
  ['D("example.com", REG,\n  A("www", "192.0.2.1"),\n);', 'DNSControl'],
  ['server:\n  local-data: "www.example.com. IN A 192.0.2.1"', 'Unbound'],
  ['address=/example.com/192.0.2.1', 'dnsmasq'],
  ['192.0.2.1 www.example.com www', 'hosts file'],
  ['Resources:\n  Www:\n    Type: AWS::Route53::RecordSet\n    ResourceRecords: [192.0.2.1]', 'CloudFormation'],
  ['{"rrsets": [{"records": [{"content": "192.0.2.1", "disabled": false}]}]}', 'PowerDNS'],
])('%j is refused as %s', (file, name) => expect(() => read(file)).toThrow(new RegExp(`${name}.*not supported`)));
