import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { editRecordsRoute } from '@contract/routes/changes';
import { withPlan } from '@/systems/dns-plans/mocks';
import { ZONE } from '@/testing/fixtures';
import { failure, intercept, mock } from '@/testing/mock-http';
import { findButton, findPanel, lastWrite, renderPortal, watchRequests } from '@/testing/render';
import { recordChangesApi } from '../adapters/record-changes-api';
import { aSet } from '../mocks';
import { aNumberedSet } from '../mocks/fixtures';

async function openForm(search: string, ...handlers: Parameters<typeof renderPortal>[2][]) {
  const { user } = renderPortal(`${ZONE}/${search}`, {}, ...handlers);
  await screen.findByLabelText('TTL');
  const panel = await findPanel();
  const requests = watchRequests();
  const submit = () => user.click(panel.getByRole('button', { name: /^(Save|Add record)$/ }));
  async function save() {
    await submit();
    await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
    return (await requests.findLast(({ method }) => method === 'POST')!.json()).edits;
  }
  return { user, panel, submit, save, field: (label: string) => panel.getByLabelText(label) };
}

test('named fields become one canonical set, and the full name shows as it is typed', async () => {
  const { user, panel, field, save } = await openForm('records?panel=new&type=MX');
  await user.type(field('Name'), 'Büro');
  expect(field('Name')).toHaveAccessibleDescription('büro.example.com (xn--bro-hoa.example.com)');
  await user.type(field('Priority'), '10');
  await user.type(field('Mail server'), 'mail');
  await user.click(panel.getByRole('button', { name: 'Add a value' }));
  await user.type(panel.getAllByLabelText('Priority')[1]!, '20');
  await user.type(panel.getAllByLabelText('Mail server')[1]!, 'mx.example.net');
  expect(await save()).toEqual([
    {
      name: 'xn--bro-hoa',
      type: 'MX',
      ttl: 3600,
      values: ['10 mail.example.com.', '20 mx.example.net.'],
      comment: '',
      baseVersion: null,
    },
  ]);
});

test('an error is shown at the input that caused it', async () => {
  const { user, field, submit } = await openForm('records?panel=new&type=SRV');
  for (const [label, text] of Object.entries({ Priority: '1', Weight: '1', Port: '70000', Target: 'sip', TTL: 'x' }))
    await user.type(field(label), text);
  await submit();
  await waitFor(() => expect(field('Port')).toHaveAccessibleDescription(/from 0 to 65535/));
  expect(field('TTL')).toHaveAccessibleDescription(/is not a duration/);
  expect(field('Weight')).toHaveAttribute('aria-invalid', 'false');
});

test('an error that only the API can find is also shown at its field', async () => {
  const refuse = intercept(editRecordsRoute, () =>
    failure('VALIDATION_ERROR', 'No.', [{ field: 'edits.0.name', message: 'www also has a CNAME.' }]),
  );
  const { user, field } = await openForm('records?panel=new', refuse);
  await user.type(field('Name'), 'www');
  await user.type(field('IPv4 address'), '192.0.2.1{Enter}');
  await waitFor(() => expect(field('Name')).toHaveAccessibleDescription('www also has a CNAME.'));
  expect(field('IPv4 address')).toHaveValue('192.0.2.1');
});

test('pasting a zone-file line fills the form', async () => {
  const { user, field } = await openForm('records?panel=new');
  await user.click(field('Name'));
  await user.paste('_xmpp._tcp.example.com.\t300\tIN\tSRV\t5 0 5269 chat.example.net. ; chat');
  const labels = ['Name', 'Type', 'TTL', 'Priority', 'Port', 'Target', 'Comment'];
  expect(labels.map((label) => field(label).value)).toEqual([
    '_xmpp._tcp',
    'SRV',
    '5m',
    '5',
    '5269',
    'chat.example.net.',
    'chat',
  ]);
});

test('text that only resembles a zone-file line is pasted as a value, at any length', async () => {
  const { user, field, save } = await openForm('records?panel=new&type=TXT');
  await user.type(field('Name'), 'note');
  await user.click(field('Text'));
  await user.paste(`some txt ${'k'.repeat(300)}`);
  expect((await save())[0].values).toEqual([`"some txt ${'k'.repeat(246)}" "${'k'.repeat(54)}"`]);
});

test('switching to text and back keeps the values, and text that cannot be parsed is not lost', async () => {
  const { user, panel, field } = await openForm('records?record=@+MX');
  await user.click(field('Edit as zone-file text'));
  const text = panel.getByRole('textbox', { name: 'Values' });
  expect(text).toHaveValue('10 mail.example.com.\n20 backup.example.net.');
  await user.type(text, '\n30');
  await user.click(field('Edit as zone-file text'));
  expect(text).toHaveAccessibleDescription('Mail server: This is missing.');
  await user.type(text, ' third');
  await user.click(field('Edit as zone-file text'));
  expect(panel.getAllByLabelText('Mail server')[2]).toHaveValue('third.example.com.');
});

test('a rename is one change', async () => {
  const { user, field, save } = await openForm('records?record=api+A');
  await user.type(field('Name'), '2');
  expect(await save()).toMatchObject([
    { name: 'api2', baseVersion: null },
    { name: 'api', values: [], baseVersion: 1 },
  ]);
});

test('someone else’s edit is shown before it can be overwritten', async () => {
  const { user, panel, field, submit, save } = await openForm('records?record=api+A');
  await recordChangesApi.change('example.com', { edits: [{ ...aSet('api', 'A', ['192.0.2.99']), baseVersion: 1 }] });
  await user.type(field('IPv4 address'), '0');
  await submit();
  expect(await panel.findByRole('group', { name: 'Theirs' })).toHaveTextContent('192.0.2.99');
  await user.click(await findButton('Keep both'));
  expect(await save()).toMatchObject([{ values: ['192.0.2.99', '192.0.2.200'], baseVersion: 2 }]);
});

test('keeping both gives my address their TTL and comment', async () => {
  const { user, field, submit, save } = await openForm('records?record=api+A');
  const theirs = aSet('api', 'A', ['192.0.2.20'], { ttl: 900, comment: 'Theirs' });
  await recordChangesApi.change('example.com', { edits: [{ ...theirs, baseVersion: 1 }] });
  await user.type(field('IPv4 address'), '0');
  await submit();
  await user.click(await findButton('Keep both'));
  expect(await save()).toMatchObject([{ values: ['192.0.2.200'], ttl: 900, comment: 'Theirs' }]);
});

test('adding a record to a name that exists adds a value, and keeps the TTL and the comment', async () => {
  const { user, panel, field, save } = await openForm('records?panel=new');
  await panel.findByText('@ A already exists');
  expect([field('TTL').value, field('Comment').value]).toEqual(['5m', 'Load balancers']);
  await user.type(field('IPv4 address'), '192.0.2.12');
  expect(await save()).toMatchObject([
    { values: ['192.0.2.10', '192.0.2.11', '192.0.2.12'], ttl: 300, comment: 'Load balancers', baseVersion: 1 },
  ]);
});

test('a value is also added to a set that someone creates while the form is open', async () => {
  const { user, field, save } = await openForm('records?panel=new');
  await user.type(field('Name'), 'shop');
  await user.type(field('IPv4 address'), '192.0.2.2');
  await recordChangesApi.change('example.com', {
    edits: [{ ...aSet('shop', 'A', ['192.0.2.1'], { ttl: 60 }), baseVersion: null }],
  });
  expect(await save()).toMatchObject([{ values: ['192.0.2.1', '192.0.2.2'], ttl: 60 }]);
});

test('a rename onto a set that exists cannot end by only deleting the old one', async () => {
  const { user, panel, field, submit } = await openForm('records?record=api+A');
  await user.clear(field('Name'));
  await user.type(field('Name'), 'mail');
  await submit();
  await panel.findByText('Not saved: mail A already exists');
  expect(panel.queryByRole('button', { name: 'Keep theirs' })).toBeNull();
});

test('a save that would break something says so first', async () => {
  const finding = {
    rule: 'hidden-by-subzone',
    severity: 'error',
    name: 'api',
    type: 'A',
    message: 'It is never served.',
  };
  const result = { number: null, version: null, createdAt: null, summary: { added: 0, changed: 1, removed: 0 } };
  const diff = [{ name: 'api', type: 'A', before: null, after: null }];
  const warns = mock(editRecordsRoute, () => withPlan('example.com', { ...result, diff, findings: [finding] }), {
    once: true,
  });
  const { user, panel, field } = await openForm('records?record=api+A', warns);
  await user.type(field('IPv4 address'), '0{Enter}');
  await panel.findByText(/It is never served/);
  await user.click(await findButton('Save anyway'));
  expect(await screen.findByText('Saved api A.')).toBeInTheDocument();
});

test('the SOA’s timers and contact are edited in the zone’s settings', async () => {
  const { user, field, save } = await openForm('settings?record=@+SOA');
  expect(field('Serial')).toHaveAttribute('readonly');
  await user.clear(field('Contact'));
  await user.type(field('Contact'), 'dns.team@example.com');
  await user.clear(field('Negative TTL'));
  await user.type(field('Negative TTL'), '5m');
  expect((await save())[0].values).toEqual([
    'ns1.example.net. dns\\046team.example.com. 2026010100 10800 3600 604800 300',
  ]);
});

test('types are grouped, and an ALIAS can be added', async () => {
  const { user, panel, field, save } = await openForm('records?panel=new');
  const groupOf = (name: RegExp) => panel.getByRole('option', { name }).closest('optgroup')?.label;
  expect([groupOf(/^ALIAS/), groupOf(/^PTR/), groupOf(/^AFSDB/)]).toEqual(['Common', 'Common', 'Other']);
  await user.selectOptions(field('Type'), 'ALIAS');
  await user.type(field('Target'), 'lb.example.net');
  expect(await save()).toMatchObject([{ name: '@', type: 'ALIAS', values: ['lb.example.net.'] }]);
});

test('a type can be entered by number, unless it has a name', async () => {
  const { user, field, submit, save } = await openForm('records?panel=new');
  await user.selectOptions(field('Type'), 'Another type, by number');
  await user.type(field('Type number'), '6');
  await user.type(field('Data'), '\\# 2 abcd');
  await submit();
  await waitFor(() => expect(field('Type number')).toHaveAccessibleDescription(/Type 6 is SOA/));
  await user.type(field('Type number'), '5280');
  expect(await save()).toMatchObject([{ type: 'TYPE65280', values: ['\\# 2 abcd'] }]);
});

test('a record of a numbered type can be edited', async () => {
  const { user } = renderPortal(`${ZONE}/records`, { records: { 'example.com': [aNumberedSet()] } });
  await user.click(await findButton('Edit device TYPE65280'));
  expect(await screen.findByLabelText('Type number')).toHaveValue('65280');
  const requests = watchRequests();
  await user.clear(screen.getByLabelText('TTL'));
  await user.type(screen.getByLabelText('TTL'), '60{Enter}');
  await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
  expect(await lastWrite(requests)).toMatchObject({ edits: [{ type: 'TYPE65280', ttl: 60, baseVersion: 1 }] });
});
