import { listMatchesRoute } from '@contract/routes/replacements';
import { expect, test } from 'vitest';
import { expectCancellation, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { DnsReplaceApiError } from '../../adapters/dns-replace-api';
import { useMatches } from '../use-matches';

const useAddress = () => useMatches({ value: ' 192.0.2.10 ' });

test('lists the matches of every zone, ignoring spaces around the value', async () => {
  const { result } = await renderApiHook(useAddress);
  expect(result.current.items.map(({ zone }) => zone)).toEqual(['example.com', 'example.org', 'xn--bcher-kva.example']);
});

test('a failure reaches the error boundary', () =>
  expectThrownFailure(useAddress, listMatchesRoute, DnsReplaceApiError));

test('unmounting cancels the request', () => expectCancellation(useAddress, listMatchesRoute));
