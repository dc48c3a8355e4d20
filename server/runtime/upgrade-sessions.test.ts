import { expect, onTestFinished, test } from 'vitest';
import { sessions } from '../db/tables/identity';
import { upgradedDatabase } from '../testing/releases';

const at = (day: number) => ({ created_at: `2026-01-0${day}T00:00:00Z`, updated_at: `2026-01-0${day}T00:00:00Z` });

const user = (id: string, hasTwoFactor: boolean) => ({
  ...at(2),
  id,
  name: id,
  email: `${id}@example.com`,
  email_verified: false,
  operator: false,
  disabled: false,
  two_factor_enabled: hasTwoFactor,
});

const password = (id: string, day: number) => ({
  ...at(day),
  id,
  user_id: id,
  account_id: id,
  provider_id: 'credential',
  password: 'hash',
});

const session = (id: string, userId: string, day: number, viaProvider = false) => ({
  ...at(day),
  id,
  token: id,
  user_id: userId,
  expires_at: '2026-02-01T00:00:00Z',
  via_provider: viaProvider,
});

test('an upgrade keeps every session, and credits a code only to those that must have given one', async () => {
  const database = await upgradedDatabase({
    migrations: 8,
    tables: {
      users: [user('on', true), user('off', false), user('changed', true)],
      accounts: [password('on', 1), password('off', 1), password('changed', 3)],
      sessions: [
        session('before turning it on', 'on', 1),
        session('after turning it on', 'on', 3),
        session('single sign-on', 'on', 3, true),
        session('without two-factor', 'off', 3),
        session('from a change of password', 'changed', 3),
      ],
    },
  });
  onTestFinished(() => database.close());
  const rows = await database.db.select().from(sessions);
  expect([rows.length, rows.filter(({ gaveCode }) => gaveCode).map(({ id }) => id)]).toEqual([
    5,
    ['after turning it on'],
  ]);
});
