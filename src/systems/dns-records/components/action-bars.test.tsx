import { cleanup, screen, waitFor } from '@testing-library/react';
import { HttpResponse } from 'msw';
import { expect, test } from 'vitest';
import { editRecordsRoute } from '@contract/routes/changes';
import { sessionFixture } from '@/systems/session/mocks';
import { PROJECT, ZONE } from '@/testing/fixtures';
import { intercept } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import { findButton, findPanel, lastWrite, renderPortal, watchRequests } from '@/testing/render';
import { recordChangesApi } from '../adapters/record-changes-api';
import { aSet } from '../mocks';

function open(...options: Partial<Parameters<typeof renderPortal>>) {
  const { user } = renderPortal(options[0] ?? `${ZONE}/records`, { changeRequests: [], ...options[1] });
  const press = async (name: string) => user.click(await findButton(name));
  const type = async (label: string, text: string) => user.type(await screen.findByLabelText(label), text);
  async function toDraft() {
    await press('Add to draft');
    await waitFor(() => expect(screen.queryByRole('dialog') ?? screen.queryByRole('alertdialog')).toBeNull());
  }
  async function stageEdit(id: string, more: string) {
    await press(`Edit ${id}`);
    await type('IPv4 address', more);
    await toDraft();
  }
  return { user, press, type, toDraft, stageEdit };
}

const marked = () => screen.queryAllByTitle('In your draft').map((badge) => badge.closest('td')!.textContent);

test('adds, edits and deletes are staged, marked in the table, and applied as one change with a message', async () => {
  const { press, type, toDraft, stageEdit } = open();
  const requests = watchRequests();
  await stageEdit('api A', '0');
  await press('Delete mail A');
  await toDraft();
  await press('Add record');
  await type('Name', 'blog');
  await type('IPv4 address', '192.0.2.9');
  await toDraft();
  expect([marked(), await lastWrite(requests)]).toEqual([
    ['Edited192.0.2.200', 'New192.0.2.9', 'Deleted192.0.2.25'],
    undefined,
  ]);

  await press('Review and apply');
  await type('Message', 'Tidy up');
  await press('Apply');
  await screen.findByText('Applied 3 edits.');
  expect(await lastWrite(requests)).toMatchObject({
    message: 'Tidy up',
    edits: [
      { name: 'api', baseVersion: 1 },
      { name: 'mail', values: [] },
      { name: 'blog', baseVersion: null },
    ],
  });
  await waitFor(() => expect(marked()).toEqual([]));
});

test('a draft survives a reload, and is shown only for its own user and zone', async () => {
  await open().stageEdit('api A', '0');
  const visits = [
    [],
    [undefined, { session: { ...sessionFixture(), email: 'other@example.com' } }],
    [`${PROJECT}/zones/example.org/records`],
  ] as const;
  const bars = [];
  for (const visit of visits) {
    cleanup();
    open(...visit);
    await findButton('Edit @ NS');
    bars.push(screen.queryByRole('group', { name: 'Draft' }) !== null);
  }
  expect(bars).toEqual([true, false, false]);
});

test('a conflict shows both versions, and the rest of the draft is kept', async () => {
  const { press, stageEdit } = open();
  await stageEdit('api A', '0');
  await stageEdit('mail A', '0');
  await recordChangesApi.change('example.com', { edits: [{ ...aSet('api', 'A', ['192.0.2.99']), baseVersion: 1 }] });
  await press('Review and apply');
  const panel = await findPanel();
  expect(await panel.findByRole('group', { name: 'Theirs' })).toHaveTextContent('192.0.2.99');
  expect(panel.getByRole('group', { name: 'Yours' })).toHaveTextContent('192.0.2.200');

  await press('Keep mine');
  const requests = watchRequests();
  await press('Apply');
  await screen.findByText('Applied 2 edits.');
  expect(await lastWrite(requests)).toMatchObject({
    edits: [
      { name: 'api', baseVersion: 2 },
      { name: 'mail', baseVersion: 1 },
    ],
  });
});

test('bulk actions stage the selected rows, and build on each other', async () => {
  const { user, press, type, toDraft } = open();
  for (const id of ['api A', 'mail A']) await user.click(await screen.findByLabelText(`Select ${id}`));
  await press('Set TTL');
  await type('TTL', '2m');
  await toDraft();
  await press('Replace a value');
  await type('Replace', '192.0.2.25');
  await type('With', '192.0.2.26');
  await toDraft();
  expect([marked(), screen.getAllByText('2 min').length]).toEqual([['Edited192.0.2.20', 'Edited192.0.2.26'], 2]);
  await press('Delete in draft');
  expect(marked()).toEqual(['Deleted192.0.2.20', 'Deleted192.0.2.25']);
});

function losesNextSave() {
  let saves = 0;
  return intercept(editRecordsRoute, ({ request }) =>
    request.url.includes('dryRun') || saves++ ? undefined : HttpResponse.error(),
  );
}

test('the same save in a form that is opened later has a new idempotency key', async () => {
  const { press, type } = open(`${ZONE}/records?record=api+A`);
  server.use(losesNextSave());
  const requests = watchRequests();
  await type('IPv4 address', '0{Enter}');
  await (await findPanel()).findByRole('alert');
  for (const button of ['Cancel', 'Discard', 'Edit api A']) await press(button);
  await type('IPv4 address', '0{Enter}');
  await screen.findByText('Saved api A.');
  expect(new Set(requests.flatMap(({ headers }) => headers.get('idempotency-key') ?? [])).size).toBe(2);
});

test('a save whose reply was lost is retried with the same idempotency key, and the next save gets a new key', async () => {
  const { press, type } = open(`${ZONE}/records?record=api+A`);
  server.use(losesNextSave());
  const requests = watchRequests();
  await type('IPv4 address', '0{Enter}');
  await (await findPanel()).findByRole('alert');
  await press('Save');
  await press('Edit mail A');
  await type('IPv4 address', '0{Enter}');
  const keys = () => requests.flatMap(({ headers }) => headers.get('idempotency-key') ?? []);
  await waitFor(() => expect(keys()).toHaveLength(3));
  expect([keys()[0] === keys()[1], keys()[1] === keys()[2]]).toEqual([true, false]);
});
