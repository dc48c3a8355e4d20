import { expect, test } from 'vitest';
import { readZoneFile } from '../../../contract/zone-file/read-zone-file';
import { examineName } from './examine';
import { AllNodes, ZoneTree } from './zone-tree';

test.each([
  ['x CAA 0 isue "ca.example"', ['caa-unknown-tag']],
  ['x CAA 0 ISSUE "ca.example" | x CAA 128 issuewild ";" | x CAA 0 contactemail "a@example.com"', []],
  ['x NS a | x NS b | a A 192.0.2.1 | b A 192.0.2.1', ['nameservers-share-address']],
  ['x NS a.x | x NS b.x | a.x AAAA 2001:db8::1 | b.x AAAA 2001:db8::1', ['nameservers-share-address']],
  ['x NS a | x NS b | x NS ns.example.net. | a A 192.0.2.1 | b A 192.0.2.2', []],
])('%s has the findings %j', (file, rules) => {
  const { sets } = readZoneFile(Buffer.from(file.replaceAll(' | ', '\n')), { zone: 'example.com' });
  const tree = new ZoneTree('example.com', new AllNodes('example.com', sets));
  expect(examineName('x', tree).findings.map(({ rule }) => rule)).toEqual(rules);
});
