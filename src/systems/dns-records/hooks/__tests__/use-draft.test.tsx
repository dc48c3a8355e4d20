import { act, waitFor } from '@testing-library/react';
import type { HttpHandler } from 'msw';
import type { ReactNode } from 'react';
import { expect, test } from 'vitest';
import { editRecordsRoute } from '@contract/routes/changes';
import { ZoneProvider } from '@/systems/dns-zones';
import { SCOPE } from '@/testing/fixtures';
import { fails } from '@/testing/mock-http';
import { renderApiHook } from '@/testing/render-hook';
import { RecordChangesApiError } from '../../adapters/record-changes-api';
import { aSet } from '../../mocks';
import { useDraft } from '../use-draft';
import { useReviewViewModel } from '../use-review-view-model';
import { useStageRecord } from '../use-stage-record';
import { useTableRows } from '../use-table-rows';

const api = aSet('api', 'A', ['192.0.2.1']);
const provider = ({ children }: { children: ReactNode }) => <ZoneProvider {...SCOPE}>{children}</ZoneProvider>;

/** Opens the `api` set at version 1, and stages a rename to `app`. `saved` is the set that the API has. */
async function stageRename(saved = api, handlers: HttpHandler[] = []) {
  const { result } = await renderApiHook(
    () => ({
      draft: useDraft(),
      table: useTableRows({}),
      stage: useStageRecord(api, api),
      review: useReviewViewModel(() => {}),
    }),
    { provider, handlers, data: { records: { 'example.com': [saved] } } },
  );
  await act(() => result.current.stage({ ...api, name: 'app' }, null));
  return { result, rows: () => result.current.table.items.map(({ name, mark }) => [name, mark]) };
}

test('a staged rename is marked in the table, and applying it empties the draft', async () => {
  const { result, rows } = await stageRename();
  expect(rows()).toEqual([
    ['api', 'deleted'],
    ['app', 'new'],
  ]);
  await waitFor(() => expect(result.current.review.plan.preview).toBeDefined());
  await result.current.review.plan.apply('Rename');
  await waitFor(() => expect([rows(), result.current.draft.staged]).toEqual([[['app', undefined]], []]));
});

test('a new value for a name that exists is shown with the values that it has', async () => {
  const { result } = await renderApiHook(
    () => ({ table: useTableRows({}), stage: useStageRecord(undefined, undefined) }),
    {
      provider,
      data: { records: { 'example.com': [{ ...api, ttl: 60 }] } },
    },
  );
  await act(() => result.current.stage({ ...api, values: ['192.0.2.2'] }, null));
  expect(result.current.table.items).toMatchObject([{ mark: 'edited', ttl: 60, values: ['192.0.2.1', '192.0.2.2'] }]);
});

test('an edit keeps its row after someone deletes the record', async () => {
  const { result } = await renderApiHook(() => ({ table: useTableRows({}), stage: useStageRecord(api, api) }), {
    provider,
    data: { records: { 'example.com': [] } },
  });
  await act(() => result.current.stage({ ...api, ttl: 60 }, null));
  expect(result.current.table.items).toMatchObject([{ name: 'api', mark: 'edited', ttl: 60 }]);
});

test('a draft with a conflict is not applied, and is kept', async () => {
  const { result } = await stageRename({ ...api, version: 2 });
  await waitFor(() => expect(result.current.review.conflicts).toMatchObject([{ theirs: { name: 'api', version: 2 } }]));
  await expect(result.current.review.plan.apply('')).rejects.toThrow('Wait for the preview.');
  expect(result.current.draft.staged).toHaveLength(2);
});

test('a failed check is returned', async () => {
  const { result } = await stageRename(api, [fails(editRecordsRoute)]);
  await waitFor(() => expect(result.current.review.error).toBeInstanceOf(RecordChangesApiError));
});
