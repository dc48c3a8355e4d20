import { updatePolicyRoute } from '@contract/routes/policies';
import { updateProjectRoute } from '@contract/routes/projects';
import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ORG } from '@/testing/fixtures';
import { intercept, stalls, type Target } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import { findButton, findPanel, lastWrite, renderPortal, watchRequests } from '@/testing/render';

const PROJECT = `${ORG}/projects/production`;
const closes = () => waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());

/** Refuses the next edit, as if someone else had just made the change that `theirs` returns. */
function conflictOnce(route: Target, theirs: (resource: any) => object) {
  const refuse = async ({ request }: { request: Request }) => {
    const resource = await (await fetch(request.url)).json();
    const current = { ...resource, ...theirs(resource) };
    return Response.json({ error: { code: 'CONFLICT', message: 'No.', requestId: '1', current } }, { status: 409 });
  };
  server.use(intercept(route, refuse, { once: true }));
}

async function openEdit(path: string, button: string | RegExp) {
  const { user } = renderPortal(path);
  await user.click((await screen.findAllByRole('button', { name: button }))[0]!);
  await findButton('Save');
  return { user, panel: await findPanel(), requests: watchRequests() };
}

test.each([
  [`${ORG}/policies`, /^Edit /, 'Only these types', 'condition'],
  [`${ORG}/roles`, 'Edit auditor', 'Description', 'description'],
  [`${ORG}/groups`, /^Edit /, 'Description', 'description'],
  [`${ORG}/service-accounts`, /^Edit /, 'Description', 'description'],
  [`${ORG}/settings`, 'Edit', 'Display name', 'displayName'],
  [`${PROJECT}/settings`, 'Edit', 'Display name', 'displayName'],
  [`${PROJECT}/zones/example.com/settings`, 'Edit', 'Description', 'description'],
])('the form at %s sends only the field that changed, with its earlier value', async (path, button, label, field) => {
  const { user, panel, requests } = await openEdit(path, button);
  await user.clear(panel.getByLabelText(label));
  await user.type(panel.getByLabelText(label), 'MX{Enter}');
  await closes();
  const { expected, ...patch }: any = await lastWrite(requests);
  expect([Object.keys(patch), Object.keys(expected)]).toEqual([[field], [field]]);
});

test('a form in which nothing changed sends nothing', async () => {
  const { user, panel, requests } = await openEdit(`${ORG}/policies`, /^Edit /);
  await user.click(panel.getByRole('button', { name: 'Save' }));
  await closes();
  expect(await lastWrite(requests)).toBeUndefined();
});

test('after a conflict, a list has both edits, and someone who was removed stays removed', async () => {
  const { user, panel, requests } = await openEdit(`${ORG}/policies`, /^Edit /);
  const newcomer = { kind: 'user', id: 'new', name: 'Newcomer', email: null };
  conflictOnce(updatePolicyRoute, () => ({ subjects: [newcomer], role: 'viewer' }));
  await user.click(await panel.findByRole('checkbox', { name: /contractor/ }));
  await user.click(panel.getByRole('button', { name: 'Save' }));
  expect(await panel.findByRole('alert')).toHaveTextContent(/They set Who to Newcomer.*They set Role to “viewer”/);
  expect(panel.getByLabelText('Role')).toHaveValue('viewer');

  server.use(stalls(updatePolicyRoute));
  await user.click(panel.getByRole('button', { name: 'Save' }));
  await waitFor(() => expect(requests.filter(({ method }) => method === 'PATCH')).toHaveLength(2));
  expect(await lastWrite(requests)).toEqual({
    subjects: [newcomer, expect.objectContaining({ name: 'contractor' })],
    expected: { subjects: [newcomer] },
  });
});

async function renameProjectAgainst(displayName: string) {
  const form = await openEdit(`${PROJECT}/settings`, 'Edit');
  conflictOnce(updateProjectRoute, () => ({ displayName }));
  await form.user.clear(form.panel.getByLabelText('Display name'));
  await form.user.type(form.panel.getByLabelText('Display name'), 'Mine{Enter}');
  return form;
}

test('after a conflict, typed text stays, and saving again replaces theirs', async () => {
  const { user, panel, requests } = await renameProjectAgainst('Theirs');
  expect(await panel.findByRole('alert')).toHaveTextContent('They set Display name to “Theirs”.');
  await user.click(panel.getByRole('button', { name: 'Save' }));
  await closes();
  expect(await lastWrite(requests)).toEqual({ displayName: 'Mine', expected: { displayName: 'Theirs' } });
});

test('after taking their values, the form has nothing left to discard', async () => {
  const { user, panel } = await renameProjectAgainst('Theirs');
  await user.click(await panel.findByRole('button', { name: 'Use their values' }));
  expect([panel.getByDisplayValue('Theirs'), panel.queryByRole('alert')]).toEqual([expect.anything(), null]);
  await user.click(panel.getByRole('button', { name: 'Cancel' }));
  await closes();
});

test('it is no conflict if the resource already has what the user typed', async () => {
  const { requests } = await renameProjectAgainst('Mine');
  await closes();
  expect(requests.filter(({ method }) => method === 'PATCH')).toHaveLength(1);
});
