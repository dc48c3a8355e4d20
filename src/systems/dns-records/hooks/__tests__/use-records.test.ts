import { act, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { editRecordsRoute } from '@contract/routes/changes';
import { listRecordsRoute } from '@contract/routes/records';
import { SCOPE } from '@/testing/fixtures';
import { expectCancellation, expectRollback, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { dnsRecordsApi, DnsRecordsApiError } from '../../adapters/dns-records-api';
import { recordChangesApi } from '../../adapters/record-changes-api';
import { aSet } from '../../mocks';
import type { RecordFilter } from '../../types';
import { useChangeRecords } from '../use-change-records';
import { useRecords, useRecordSet } from '../use-records';
import { useSaveRecord } from '../use-save-record';

const api = aSet('api', 'A', ['192.0.2.1']);
const mail = aSet('mail', 'A', ['192.0.2.2']);
const data = { records: { 'example.com': [aSet('@', 'MX', ['10 mail.example.com.']), api, mail] } };
const useNames = (filter: RecordFilter = {}) => useRecords(SCOPE, filter).items.map(({ name }) => name);

test('lists the sets that match both the search and the type', async () => {
  const { result } = await renderApiHook(() => useNames({ search: 'mail', type: 'A' }), { data });
  expect(result.current).toEqual(['mail']);
});

test('finds one set, or null if it does not exist', async () => {
  const { result } = await renderApiHook(
    () => [useRecordSet(SCOPE, api), useRecordSet(SCOPE, { name: 'api', type: 'TXT' })],
    { data },
  );
  expect(result.current).toEqual([api, null]);
});

test('a failure reaches the error boundary', () => expectThrownFailure(useNames, listRecordsRoute, DnsRecordsApiError));

test('unmounting cancels the request', () => expectCancellation(useNames, listRecordsRoute));

test('a new set is sorted into only the lists that it belongs to, and is rolled back if refused', async () => {
  const { result } = await renderApiHook(
    () => ({
      lists: [useNames({ type: 'A' }), useNames({ type: 'MX' }), useNames({ search: 'api' })],
      change: useChangeRecords(SCOPE),
    }),
    { data },
  );
  await expectRollback({
    write: editRecordsRoute,
    mutate: () => result.current.change.mutateAsync({ edits: [{ ...api, name: 'blog', baseVersion: null }] }),
    read: () => result.current.lists,
    optimistic: [['api', 'blog', 'mail'], ['@'], ['api']],
  });
});

test('a refused change rolls back both its edit and its delete', async () => {
  const { result } = await renderApiHook(
    () => ({ list: useRecords(SCOPE, { type: 'A' }), change: useChangeRecords(SCOPE) }),
    { data },
  );
  const edits = [
    { ...api, ttl: 60, baseVersion: 1 },
    { ...mail, values: [], baseVersion: 1 },
  ];
  await expectRollback({
    write: editRecordsRoute,
    mutate: () => result.current.change.mutateAsync({ edits }),
    read: () => result.current.list.items.map(({ name, ttl }) => [name, ttl]),
    optimistic: [['api', 60]],
  });
});

test('a save cannot overwrite a newer version until the conflict is accepted', async () => {
  const { result } = await renderApiHook(() => useSaveRecord(SCOPE, api), { data });
  await recordChangesApi.change(SCOPE.zone, { edits: [{ ...api, ttl: 5, baseVersion: 1 }] });
  const save = () => result.current.save({ ...api, ttl: 60 }, null);
  await expect(save()).rejects.toMatchObject({ status: 409 });
  await waitFor(() => expect(result.current.conflict).toMatchObject({ theirs: { ttl: 5 }, alreadyExists: false }));
  await act(async () => result.current.acceptConflict());
  await save();
  expect(await dnsRecordsApi.find(SCOPE.zone, api)).toMatchObject({ ttl: 60 });
});
