import { expect, test } from 'vitest';
import type { SetData } from '../types';
import { fromRecords } from './from-records';

type Case<T> = [name: string, type: SetData['type'], value: string, expected: T];

const convert = (name: string, type: SetData['type'], ...values: string[]) =>
  fromRecords([{ name, type, values, ttl: 300, comment: '' }], 'example.com');

test.each<Case<object>>([
  ['@', 'A', '192.0.2.1', { type: 'A', host: '@', pointsTo: '192.0.2.1', ttl: 300 }],
  ['www', 'CNAME', 'example.com.', { pointsTo: '%domain%' }],
  ['www', 'CNAME', 'myexample.com.', { pointsTo: 'myexample.com' }],
  ['lab', 'NS', 'ns.example.net.', { type: 'NS', pointsTo: 'ns.example.net' }],
  ['@', 'MX', '10 mail.example.com.', { priority: 10, pointsTo: 'mail.%domain%' }],
  ['@', 'MX', '0 .', { priority: 0, pointsTo: '.' }],
  ['@', 'ALIAS', 'lb.example.net.', { type: 'APEXCNAME', pointsTo: 'lb.example.net' }],
  ['_sip._tcp', 'SRV', '1 2 5060 sip.example.com.', { service: '_sip', protocol: '_tcp', name: '@', port: 5060 }],
  ['_sip._tcp.a.b', 'SRV', '1 2 3 sip.example.com.', { name: 'a.b', priority: 1, weight: 2, target: 'sip.%domain%' }],
  ['@', 'TXT', '"v=spf1 mx include:all.example -all"', { type: 'SPFM', spfRules: 'mx include:all.example -all' }],
  ['@', 'MX', '0 localhost.', { pointsTo: 'localhost.' }],
  ['@', 'TXT', '"v=spf1 -all"', { type: 'TXT', data: 'v=spf1 -all' }],
  ['@', 'TXT', '"say \\"100%\\" now"', { data: 'say "100%" now' }],
  ['key', 'TXT', `"${'a'.repeat(255)}" "b"`, { data: `${'a'.repeat(255)}b` }],
  ['@', 'CAA', '0 issue "letsencrypt.org"', { type: 'CAA', data: '0 issue "letsencrypt.org"' }],
])('%s %s %s is converted', (name, type, value, record) => {
  expect(convert(name, type, value)).toMatchObject({ records: [record], leftOut: [] });
});

test.each<Case<RegExp>>([
  ['@', 'SOA', 'ns.example.net. h.example.com. 1 2 3 4 5', /its own SOA/],
  ['@', 'NS', 'ns.example.net.', /its own SOA and NS/],
  ['www', 'ALIAS', 'lb.example.net.', /only at the apex/],
  ['sip', 'SRV', '1 2 3 sip.example.net.', /a service and a protocol/],
  ['@', 'TXT', '"hello %name%"', /as a variable/],
  ['@', 'URI', '1 1 "https://example.net/%20a%20"', /as a variable/],
  ['@', 'TXT', '"one" "two"', /several strings/],
  ['@', 'TXT', '" padded"', /spaces/],
  ['@', 'TXT', '"\\"quoted\\""', /quotes/],
])('%s %s %s is left out', (name, type, value, reason) => {
  expect(convert(name, type, value)).toEqual({
    records: [],
    leftOut: [{ host: name, type, reason: expect.stringMatching(reason) }],
  });
});

test('the other values of a set are kept when one is left out', () => {
  expect(convert('@', 'TXT', '"%a%"', '"b"', '"%c%"')).toMatchObject({ records: [{ data: 'b' }], leftOut: [{}] });
});
