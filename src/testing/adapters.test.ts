import { HttpResponse } from 'msw';
import { afterEach, describe, expect, test } from 'vitest';
import { ApiError } from '@/lib/api/api-error';
import { connection } from '@/lib/api/connection';
import { failure, interceptAll } from './mock-http';
import { server } from './mock-server';

// The adapters are found by their path, so a new system is covered without being listed.
const adapters = import.meta.glob<Record<string, any>>('../systems/*/adapters/*-api.ts', { eager: true });

const FAULTS = {
  'a 403 response': [() => failure('FORBIDDEN', 'No.'), 403],
  'a lost connection': [() => HttpResponse.error(), 0],
} as const;

afterEach(() => connection.set('connected'));

describe.each(Object.entries(adapters))('%s', (_, adapter) => {
  const [errorName = '', ...others] = Object.keys(adapter).filter((name) => name.endsWith('ApiError'));
  const api = adapter[errorName.replace(/^./, (first) => first.toLowerCase()).replace(/Error$/, '')];

  test.each(Object.entries(FAULTS))(
    'every function throws the adapter’s own error on %s',
    async (__, [reply, status]) => {
      // While the connection counts as lost, a failure starts no background probe.
      connection.set('unreachable');
      server.use(interceptAll(reply));
      expect([others, adapter[errorName].prototype instanceof ApiError]).toEqual([[], true]);
      for (const call of Object.values<(...parts: unknown[]) => Promise<unknown>>(api)) {
        const parts = Array.from({ length: call.length - 1 }, () => ({}));
        const error = await call(...parts, new AbortController().signal).catch((thrown: unknown) => thrown);
        expect(error).toBeInstanceOf(adapter[errorName]);
        expect(error).toMatchObject({ name: errorName, status });
      }
    },
  );
});
