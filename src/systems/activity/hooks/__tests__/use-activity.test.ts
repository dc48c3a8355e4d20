import { listActivityRoute, listOperatorLogRoute } from '@contract/routes/activity';
import { expect, test } from 'vitest';
import { ORG } from '@/testing/fixtures';
import { expectCancellation, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { ActivityApiError } from '../../adapters/activity-api';
import { useActivity, useOperatorLog } from '../use-activity';

test('lists the entries that match the filter in the URL', async () => {
  const { result } = await renderApiHook(useActivity, { url: `${ORG}?actor=owner@example.com` });
  expect(result.current.items).toMatchObject([{ action: 'member.updated' }, { action: 'serviceAccount.created' }]);
});

test('a failure reaches the error boundary', () =>
  expectThrownFailure(useActivity, listActivityRoute, ActivityApiError));

test('unmounting cancels the request', () => expectCancellation(useActivity, listActivityRoute));

test('lists the operator log’s entries that match the filter in the URL', async () => {
  const { result } = await renderApiHook(useOperatorLog, { url: `${ORG}?actor=portal` });
  expect(result.current.items).toMatchObject([{ action: 'account.updated' }]);
});

test('a failure of the operator log reaches the error boundary', () =>
  expectThrownFailure(useOperatorLog, listOperatorLogRoute, ActivityApiError));

test('unmounting cancels the request for the operator log', () =>
  expectCancellation(useOperatorLog, listOperatorLogRoute));
