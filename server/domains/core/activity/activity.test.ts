import { expect, test } from 'vitest';
import { createTeam } from '../../../testing/change-requests';
import { addMember, type Client, policyFor } from '../../../testing/client';
import { startTestApi } from '../../../testing/test-api';

const api = await startTestApi();
const team = await createTeam(api);
const { user, orgPath, reviewer } = team;
const [books, other] = [await team.zoneWithWww({ name: 'bücher.test' }), await team.zoneWithWww()];
await team.act(reviewer, await team.propose([books]), 'reject', { comment: 'No.' });
const urgent = await team.propose([books]);
await team.act(user, urgent, 'override', { comment: 'The cluster is down.' });
await team.act(reviewer, await team.propose([other]), 'approve');

const list = (query: Record<string, string>, as: Client = user) =>
  as.all(`${orgPath}/activity?${new URLSearchParams(query).toString()}`);
const actions = async (query: Record<string, string>, as?: Client) =>
  (await list(query, as)).map(({ action }) => action);

test.each([
  ['Bücher', ['zone.changed', 'zone.updated', 'zone.changed', 'zone.created']],
  ['bücher.test.', ['zone.changed', 'zone.updated', 'zone.changed', 'zone.created']],
  ['Review turned on', ['zone.updated', 'zone.updated']],
  ['Review turned off', []],
  ['skipped in an emergency', ['changeRequest.overridden']],
  ['cluster is down', ['changeRequest.overridden']],
  ['Change request rejected', ['changeRequest.rejected']],
  ['Added www A', ['zone.changed', 'zone.changed']],
  ['Deleted www A', []],
])('a search for %s finds the rows that show it', async (search, found) => {
  expect(await actions({ search })).toEqual(found);
});

test('a zone’s activity has the decisions on its requests, and on no others', async () => {
  const found = await actions({ zone: 'bücher.test' });
  expect(found).toEqual(expect.arrayContaining(['changeRequest.rejected', 'changeRequest.overridden', 'zone.created']));
  expect(found).not.toContain('changeRequest.approved');
  expect(await actions({ zone: other.name })).toContain('changeRequest.approved');
});

test('a change names its request, and the reason for an emergency', async () => {
  const changes = await list({ zone: books.name, search: 'zone.changed' });
  expect(changes.map(({ changeRequest }) => changeRequest)).toEqual([
    { id: urgent.body.id, emergencyReason: 'The cluster is down.' },
    undefined,
  ]);
});

test('someone who may not read records finds neither record sets nor a zone’s requests', async () => {
  const auditor = await addMember(team);
  await user.ok('POST', `${orgPath}/roles`, { name: 'auditor', permissions: ['activity.read'] });
  await user.ok('POST', `${orgPath}/policies`, policyFor(team, auditor, 'auditor'));
  expect(await actions({ search: 'www A' }, auditor)).toEqual([]);
  expect(await actions({ zone: books.name }, auditor)).toEqual(await actions({ resource: books.name }));
});
