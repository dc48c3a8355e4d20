import { expect, test } from 'vitest';
import { readTypedValue } from '../dns/record-values';
import { readPastedLines } from './read-pasted-lines';
import { type ReadOptions, readZoneFile } from './read-zone-file';

const r = String.raw;

function read(file: string | Buffer, options: Partial<ReadOptions> = {}) {
  const result = readZoneFile(Buffer.from(file), { zone: 'example.com', ...options });
  return {
    ...result,
    lines: result.sets.flatMap(({ name, type, values }) => values.map((value) => `${name} ${type} ${value}`)),
  };
}

test.each([
  [r`\052.dev 1 A 192.0.2.2`, '*.dev A 192.0.2.2', 'wildcard'],
  ['k TXT v=DKIM1; k=rsa; p=QUJD', 'k TXT "v=DKIM1; k=rsa; p=QUJD"', 'no quotes'],
  ['k TXT k=rsa; t=s; p=QUJD', 'k TXT "k=rsa; t=s; p=QUJD"', 'no quotes'],
  ['k._domainkey TXT p=QUJD ; t=s', 'k._domainkey TXT "p=QUJD ; t=s"', 'no quotes'],
  ['k TXT ( v=DKIM1; k=rsa;\n  p=QUJD\n  REVG ) ; a note', 'k TXT "v=DKIM1; k=rsa; p=QUJDREVG"', 'no quotes'],
  ['k TXT (\n  k=rsa; p=QUJD\n  REVG\n)', 'k TXT "k=rsa; p=QUJDREVG"', 'no quotes'],
  ['k 300 IN DKIM v=DKIM1; p=QUJD', 'k TXT "v=DKIM1; p=QUJD"', 'no quotes'],
  ['@ TXT ( v=spf1 mx\n  -all )', '@ TXT "v=spf1 mx -all"', 'no quotes'],
  ['t TXT one;two', 't TXT "one"', 'read as a comment'],
  ['_dmarc TXT v=DMARC1;p=none', '_dmarc TXT "v=DMARC1;p=none"', 'no quotes'],
  ['@ TXT v=spf1  mx -all ; a note', '@ TXT "v=spf1 mx -all"', 'no quotes'],
  ['t TXT “a; b” ; a note', 't TXT "a; b"', 'typographic'],
  ['@ CAA 0 issue „ca.example.net“', '@ CAA 0 issue "ca.example.net"', 'typographic'],
  ['app CNAME web.corp.internal', 'app CNAME web.corp.internal.example.com.', 'no final dot'],
])('%s is read as %s, with a warning', (file, line, warning) => {
  expect(read(file)).toMatchObject({ lines: [line], warnings: [{ message: expect.stringContaining(warning) }] });
});

test.each([
  ['_sip._tls.@ SRV 1 1 443 sip.@', '_sip._tls SRV 1 1 443 sip.example.com.'],
  ['t TXT code=1 ; owner=ops', 't TXT "code=1"'],
  ['_dmarc IN DMARC "v=DMARC1; p=none"', '_dmarc TXT "v=DMARC1; p=none"'],
  ['t TXT one two ; a note', 't TXT "one" "two"'],
  ['t TXT "he said “no”"', r`t TXT "he said \226\128\156no\226\128\157"`],
  [r`a\052 1 TXT x`, 'a4 TXT "x"'],
  [
    'example.com 1 IN SOA a.example.net. b.example.net. 1 1 1 1 1\nwww.example.com. 5 IN A 192.0.2.1',
    'www A 192.0.2.1',
  ],
])('%s is read as %s, without a warning', (file, line) => {
  expect(read(file)).toMatchObject({ lines: [line], warnings: [] });
});

test.each([
  ['@ A WebsiteBuilder Site', 'A', 'now has no address'],
  ['@ A Parked', 'A', 'now has no address'],
  ['app 60 AZURE ALIAS A /subscriptions/0/ip', 'A', 'now lacks'],
  ['@ 0 WINS-R L2 C900 ( example.com. )', 'WINS-R', 'does not manage'],
])('%s is skipped', (file, type, reason) => {
  expect(read(`${file}\nwww A 192.0.2.1`, { aliases: true })).toMatchObject({
    lines: ['www A 192.0.2.1'],
    skipped: [{ line: 1, type, reason: expect.stringContaining(reason) }],
    offersAliases: false,
  });
});

test.each([
  '@ CNAME lb.example.net.',
  '@ 60 AWS ALIAS A lb.example.net. Z2 false\n@ 60 AWS ALIAS AAAA lb.example.net. Z2 false',
  '@ ANAME lb.example.net.',
])('%s is offered as an ALIAS', (file) => {
  expect(read(file)).toMatchObject({ lines: [], offersAliases: true });
  expect(read(file, { aliases: true })).toMatchObject({ lines: ['@ ALIAS lb.example.net.'], skipped: [] });
});

test.each([
  ['FAILOVER" failover="SECONDARY"', 'FAILOVER" failover="PRIMARY"', ['192.0.2.2']],
  ['WEIGHTED" weight=10', 'WEIGHTED" weight=9', ['192.0.2.1']],
  ['MULTIVALUE"', 'MULTIVALUE"', ['192.0.2.1', '192.0.2.2']],
])('of the routing policies %s and %s, the answers %j are kept', (first, second, values) => {
  const { sets, skipped } = read(
    [first, second].map((policy, n) => `a A 192.0.2.${n + 1} ; AWS routing="${policy} identifier="${n}"`).join('\n'),
  );
  expect([sets[0]!.values, skipped.length]).toEqual([values, 2 - values.length]);
});

test('a file whose full names all lack their final dots is refused for that reason', () => {
  expect(() => read('example.com SOA a.b. c.d. 1 1 1 1 1\nwww.example.com A 192.0.2.1')).toThrow(
    'final dots are missing',
  );
});

test('stray bytes leave a file UTF-8, and a legacy file can be read in another code page', () => {
  const stray = Buffer.concat([Buffer.from('t TXT "é"\nu TXT "'), Buffer.from([0xe9]), Buffer.from('"')]);
  expect(read(stray)).toMatchObject({
    lines: [r`t TXT "\195\169"`, r`u TXT "\195\169"`],
    warnings: [{ line: 2 }],
    offersEncodings: false,
  });
  const legacy = Buffer.from('t TXT "\xe9"', 'latin1');
  expect([read(legacy).offersEncodings, read(legacy, { encoding: 'windows-1251' }).lines]).toEqual([
    true,
    [r`t TXT "\208\185"`],
  ]);
});

test.each([
  ['TXT', '“v=spf1 -all”'],
  ['TXT', '"v=spf1 -all”'],
  ['CAA', '0 issue “ca.example.net”'],
  ['HINFO', '‘a’ b'],
] as const)('a typed %s value %s is refused for its quotes', (type, value) => {
  expect(() => readTypedValue(type, value, 'example.com')).toThrow('typographic quotes');
});

test.each(['k TXT ( v=DKIM1; k=rsa;\n "p=QUJD" )', 'k TXT ( v=DKIM1; our key\n p=QUJD )', 'k TXT k=rsa; p=QUJD\nREVG'])(
  '%j is refused, and not cut',
  (file) => expect(() => read(`$TTL 300\n${file}`)).toThrow('cannot be read'),
);

test.each([
  ['( "v=DKIM1; "\r\n\t"p=QUJD" )  ; key for example.com', '"v=DKIM1; " "p=QUJD"'],
  ['v=DKIM1; k=rsa;\r\n  p=QUJD\r\nREVG', '"v=DKIM1; k=rsa; p=QUJDREVG"'],
  ['( k=rsa;\n p=QUJD )', '"k=rsa; p=QUJD"'],
  ['v=spf1 include:exam\nple.net\n-all', '"v=spf1 include:example.net -all"'],
  ['(a note)', '"(a note)"'],
  ['two\nlines', r`"two\010lines"`],
])('%j in a form is %s', (typed, value) => expect(readTypedValue('TXT', typed, 'example.com')).toBe(value));

test('a pasted line keeps its whole unquoted key', () => {
  expect(readPastedLines('k._domainkey IN TXT k=rsa; p=QUJD', 'example.com')).toMatchObject({
    values: ['"k=rsa; p=QUJD"'],
    comment: '',
  });
});
