import { generateKeyPairSync } from 'node:crypto';
import { expect, test } from 'vitest';
import { examineName } from './examine';
import { AllNodes, ZoneTree } from './zone-tree';

const { publicKey } = generateKeyPairSync('rsa', { modulusLength: 1024 });
const KEY = publicKey.export({ type: 'spki', format: 'der' }).toString('base64');

function findings(name: string, ...texts: string[]) {
  const set = { name, type: 'TXT' as const, ttl: 300, comment: '', values: texts.map((text) => `"${text}"`) };
  return examineName(name, new ZoneTree('example.com', new AllNodes('example.com', [set]), [])).findings;
}

test.each([
  ['s._domainkey', `v=DKIM1; k=rsa; " "p=${KEY.slice(0, 50)} ${KEY.slice(50)};`],
  ['s._domainkey', `p=${publicKey.export({ type: 'pkcs1', format: 'der' }).toString('base64')}`],
  ['s._domainkey', `k=ed25519; p=${Buffer.alloc(32, 1).toString('base64')}`],
  ['*._domainkey', 'v=DKIM1; p='],
  ['_domainkey', 'o=~'],
  ['_adsp._domainkey', 'dkim=all'],
])('a good record at %s has no finding (%#)', (name, text) => expect(findings(name, text)).toEqual([]));

test.each([
  ['s._domainkey', ['k=rsa'], 'no key'],
  ['s._domainkey', [`p=${KEY.slice(0, 100)}`], 'not a whole key'],
  ['s._domainkey', [`p=${KEY.slice(0, 50)}\\010${KEY.slice(50)}`], 'not Base64'],
  ['s._domainkey', [`( \\"v=DKIM1; p=${KEY}\\" )`], 'not a valid tag'],
  ['s._domainkey', [`k=rsa; v=DKIM1; p=${KEY}`], 'come first'],
  ['s._domainkey', [`k=dsa; p=${KEY}`], 'not a key type'],
  ['s._domainkey', [`p=${KEY.slice(0, 100)}`, KEY.slice(100)], 'more than one'],
  ['keys', ['v=DKIM1; k=rsa'], 'no key'],
])('a bad record at %s is reported (%#)', (name, texts, cause) => {
  expect(findings(name, ...texts)).toMatchObject([{ rule: 'dkim-malformed', message: expect.stringContaining(cause) }]);
});
