import { listFindingsRoute } from '@contract/routes/health';
import { expect, test } from 'vitest';
import { expectCancellation, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { DnsHealthApiError } from '../../adapters/dns-health-api';
import { useFindings } from '../use-findings';

test('gives each finding an ID of its own', async () => {
  const { result } = await renderApiHook(useFindings);
  expect(result.current.items.map(({ id }) => id)).toEqual(['0', '1']);
});

test('lists only the findings that match the search', async () => {
  const { result } = await renderApiHook(() => useFindings('dmarc'));
  expect(result.current.items).toMatchObject([{ rule: 'dmarc-missing' }]);
});

test('a failure reaches the error boundary', () =>
  expectThrownFailure(useFindings, listFindingsRoute, DnsHealthApiError));

test('unmounting cancels the request', () => expectCancellation(useFindings, listFindingsRoute));
