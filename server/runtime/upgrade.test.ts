import { isNotNull } from 'drizzle-orm';
import { afterAll, expect, test } from 'vitest';
import { hosting } from '../db/tables/hosting';
import { sessions, users } from '../db/tables/identity';
import { invitations } from '../db/tables/invitations';
import { tokens } from '../db/tables/service-accounts';
import { keptNames } from '../db/tables/zones';
import { TestZone, withToken } from '../testing/client';
import { signInWithProvider, startFakeProvider } from '../testing/fake-identity-provider';
import { startFakePowerDns } from '../testing/fake-powerdns';
import release from '../testing/release-0.1.json';
import { signInOperator, upgradedDatabase } from '../testing/releases';
import { apiOn } from '../testing/test-api';

/* The fixture has every row of a database that version 0.1 wrote. */

const [founder, password] = [release.tables.users[0]!, release.tables.accounts[0]!];
const { created_at: signedInAt } = founder;
const linked = { ...founder, id: 'linked', email: 'linked@example.com', operator: false };
const sessionOf = ({ id }: { id: string }) => ({
  id,
  user_id: id,
  token: id,
  created_at: signedInAt,
  updated_at: signedInAt,
  expires_at: signedInAt,
});
/** The fixture, with sessions and with a user who has only single sign-on. */
const tables = {
  ...release.tables,
  users: [founder, linked],
  accounts: [
    password,
    { ...password, id: 'link', user_id: linked.id, provider_id: 'oidc', account_id: 'subject-1', password: null },
  ],
  sessions: [founder, linked].map(sessionOf),
};

const database = await upgradedDatabase({ ...release, tables });

// Read before the API starts, because it deletes rows that have expired.
const migrated = {
  users: await database.db.select().from(users).orderBy(users.email),
  sessions: await database.db.select().from(sessions),
  tokens: await database.db.select().from(tokens),
  invitations: await database.db.select().from(invitations),
  keptNames: await database.db.select().from(keptNames),
};

const provider = await startFakeProvider();
const powerDns = await startFakePowerDns();
const account = `portal-${release.tables.instance[0]!.id.replaceAll('-', '')}`;
for (const { name, serial, dnssec, deleted_at } of release.tables.zones) {
  const soa = { name: `${name}.`, type: 'SOA', ttl: 1, records: [{ content: `a. b. ${serial} 1 1 1 1` }] };
  if (!deleted_at) powerDns.zones.set(name, { name: `${name}.`, account, rrsets: [soa], keys: Number(dnssec), dnssec });
}
const api = await apiOn(database, { powerDns, env: provider.env });
afterAll(async () => {
  await database.close();
  provider.close();
});

const operator = await signInOperator(api);
const zone = new TestZone(operator, 'example.com');

test('records and history are whole, and a subzone from before is reported and not changed', async () => {
  expect(await zone.lines()).toEqual(['api.dev A 192.0.2.7', 'www A 192.0.2.1']);
  expect(await operator.all(`${zone.path}/changes`)).toMatchObject([{ number: 2 }, { number: 1 }]);
  expect(await operator.all(`${zone.path}/findings`)).toMatchObject([
    { rule: 'missing-delegation' },
    { rule: 'hidden-by-subzone' },
  ]);
});

test('zones on PowerDNS stay the portal’s, and a token still writes to them', async () => {
  expect(await operator.all('/api/operator/foreign-zones')).toEqual([]);
  await zone.as(withToken(api.fetch, release.token)).put('_acme-challenge', 'TXT', 'proof');
  await expect.poll(() => powerDns.served(zone.name), { timeout: 20_000 }).toContain('_acme-challenge TXT "proof"');
});

test('the keys of a signed zone are saved', async () => {
  await expect.poll(() => database.db.$count(hosting, isNotNull(hosting.keys)), { timeout: 20_000 }).toBe(1);
});

test('the migration fills in sign-in times, who made tokens and invitations, and kept names', () => {
  expect(migrated).toMatchObject({
    users: [{ lastSignInAt: new Date(signedInAt) }, { operator: true, disabled: false }],
    tokens: [{ personId: founder.id, createdBy: { kind: 'user', id: founder.id } }],
    invitations: [{ personId: founder.id }],
    keptNames: [{ name: 'old.example', expiresAt: new Date('2027-01-20T16:37:28.104Z') }],
  });
  expect(migrated.sessions.filter(({ viaProvider }) => viaProvider)).toMatchObject([{ userId: linked.id }]);
});

test('a link to the provider still signs its user in, and is not moved to a later issuer', async () => {
  const claims = { sub: 'subject-1', email: 'changed@example.com', email_verified: true };
  expect(await signInWithProvider(api.anonymous, provider, claims)).toMatchObject({ id: linked.id });

  const next = await startFakeProvider();
  const later = await apiOn(database, { env: { ...next.env, SIGN_UP: 'invite' } });
  const attempt = await signInWithProvider(later.anonymous, next, claims).finally(() =>
    later.services.stop().finally(next.close),
  );
  expect(attempt).toMatchObject({ error: 'not_invited', id: undefined });
});
