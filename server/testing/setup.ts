import fc from 'fast-check';
import crypto from 'node:crypto';
import { syncBuiltinESMExports } from 'node:module';
import { afterAll, vi } from 'vitest';

// The same cases each time. FAST_CHECK_SEED explores others.
fc.configureGlobal({ seed: Number(process.env.FAST_CHECK_SEED ?? 53) });

// Hundreds of accounts sign up here, so a password's hash is made cheap. The browser tests pay its real cost.
const { scrypt } = crypto;
const cheapened = vi
  .spyOn(crypto, 'scrypt')
  .mockImplementation((password, salt, length, options, done) =>
    scrypt(password, salt, length, { ...options, N: 2 }, done),
  );
syncBuiltinESMExports();
afterAll(() => cheapened.mockRestore());
