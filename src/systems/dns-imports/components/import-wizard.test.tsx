import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { transferForZoneRoute } from '@contract/routes/transfers';
import { importFileRoute } from '@contract/routes/zone-files';
import { isOutdatedOnce } from '@/systems/dns-plans/mocks';
import { PROJECT, ZONE } from '@/testing/fixtures';
import { failure, intercept } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import { findButton, lastWrite, renderPortal, watchRequests } from '@/testing/render';
import { APEX_CNAME_FILE, SAMPLE_FILE, SAMPLE_TABLE, SEVERAL_ZONES } from '../mocks';

async function choose(file: File, path = `${ZONE}/records`) {
  const { user, router } = renderPortal(`${path}?panel=import`);
  await user.upload(await screen.findByLabelText(/Drop a file/), file);
  const requests = watchRequests();
  const posts = () =>
    requests.filter(({ method }) => method === 'POST').map(({ url }) => Object.fromEntries(new URL(url).searchParams));
  return { user, router, posts, press: async (name: string | RegExp) => user.click(await findButton(name)) };
}

const sample = (text = SAMPLE_FILE) => new File([text], 'db.txt');
const tabs = async () => (await screen.findAllByRole('tab')).map((tab) => tab.textContent);

test('previews, then applies the plan that was previewed', async () => {
  const { user, posts, press } = await choose(sample());
  await screen.findByText('db.txt');
  await press('Preview');
  expect(await tabs()).toEqual(['Added 2', 'Changed 1', 'Removed 0', 'Skipped 1', 'Warnings 1']);
  await press('Apply');
  await user.click(await screen.findByRole('link', { name: 'Show the records' }));
  expect(await screen.findByText('192.0.2.40')).toBeInTheDocument();
  expect(posts()).toMatchObject([
    { dryRun: 'true', mode: 'merge' },
    { digest: expect.any(String), mode: 'merge' },
  ]);
});

test('replace says how much it deletes, and going back keeps the file', async () => {
  const { user, press } = await choose(sample());
  await screen.findByText('db.txt');
  await user.click(screen.getByLabelText(/^Replace/));
  await press('Preview');
  await findButton('Apply, and delete 14 sets');
  await press('Back');
  expect(screen.getByText('db.txt')).toBeVisible();
});

test('offers to read targets without a final dot as full names', async () => {
  const { user, press } = await choose(sample());
  await screen.findByText('db.txt');
  await press('Preview');
  await screen.findByText('pages.example.net.example.com.');
  await user.click(screen.getByLabelText(/as full names/));
  expect(await screen.findByText('pages.example.net.')).toBeInTheDocument();
});

test('if the zone changed after the preview, a new preview is shown and nothing is applied', async () => {
  const { posts, press } = await choose(sample());
  await screen.findByText('db.txt');
  await press('Preview');
  await tabs();
  server.use(...isOutdatedOnce(importFileRoute));
  await press('Apply');
  expect(await screen.findByText(/^Something changed after the preview/)).toBeVisible();
  expect(posts().map(({ dryRun }) => dryRun)).toEqual(['true', undefined, 'true']);
});

test('lists every bad line', async () => {
  const { press } = await choose(sample('a A 1.2.3\nb A 192.0.2.1\nc MX x y\n'));
  await screen.findByText('db.txt');
  await press('Preview');
  const alert = await screen.findByRole('alert');
  expect(alert).toHaveTextContent(/line 1 .*IPv4.*line 3 .*Priority/);
});

test('a file over the size limit is refused before it is read or sent', async () => {
  await choose(Object.defineProperty(sample(), 'size', { value: 26 * 1024 * 1024 }));
  expect(await screen.findByRole('alert')).toHaveTextContent('25 MiB');
});

test('a new zone takes its name from the file', async () => {
  const { user, router, press } = await choose(
    sample('$ORIGIN example.net.\nwww 300 A 192.0.2.1\n'),
    `${PROJECT}/zones`,
  );
  await waitFor(() => expect(screen.getByLabelText('Domain name')).toHaveValue('example.net'));
  await press('Preview');
  await press('Create zone');
  await user.click(await screen.findByRole('link', { name: 'Show the records' }));
  await screen.findByText('www');
  expect(router.state.location.pathname).toBe(`${PROJECT}/zones/example.net/records`);
});

test('the preview of a new subzone also shows what changes in its parent', async () => {
  const { press } = await choose(sample('$ORIGIN dev.example.com.\nwww 300 A 192.0.2.1\n'), `${PROJECT}/zones`);
  await screen.findByText('db.txt');
  await press('Preview');
  expect(await screen.findByRole('region', { name: 'Changes in example.com' })).toHaveTextContent('api.dev');
  expect(await tabs()).toContain('Added 1');
});

test('offers to import an apex CNAME as an ALIAS, and applies that choice', async () => {
  const { user, posts, press } = await choose(sample(APEX_CNAME_FILE));
  await screen.findByText('db.txt');
  await press('Preview');
  await user.click(await screen.findByLabelText(/Import apex CNAMEs/));
  await screen.findByRole('cell', { name: 'ALIAS' });
  expect(screen.queryByLabelText('Encoding')).toBeNull();
  await press('Apply');
  await screen.findByText('Imported');
  expect(posts().map(({ aliases }) => aliases)).toEqual([undefined, 'true', 'true']);
});

test('offers encodings for a file that is not Unicode', async () => {
  const bytes = Uint8Array.from('note 300 TXT "\xe4\xe0"\n', (character) => character.charCodeAt(0));
  const { user, press } = await choose(new File([bytes], 'db.txt'));
  await screen.findByText('db.txt');
  await press('Preview');
  await screen.findByText('äà');
  await user.selectOptions(screen.getByLabelText('Encoding'), 'windows-1251');
  expect(await screen.findByText('да')).toBeInTheDocument();
});

test('asks for the columns of an unclear table, and says which format it read', async () => {
  const { user, posts, press } = await choose(sample(SAMPLE_TABLE));
  await screen.findByText('db.txt');
  await press('Preview');
  expect(await screen.findByLabelText('Column 3')).toHaveAccessibleDescription('192.0.2.40');
  await press('Preview');
  await screen.findByText(/Choose a column for the name/);
  for (const [index, choice] of ['name', 'type', 'value'].entries())
    await user.selectOptions(screen.getByLabelText(`Column ${index + 1}`), choice);
  await press('Preview');
  await screen.findByText('Format: Table');
  expect(posts().map(({ columns }) => columns)).toEqual([undefined, 'name,type,value,-']);
});

test('a zone that is pulled from a nameserver is previewed, and a refused server is marked', async () => {
  const message = 'ns.example.net has no public IP address.';
  const refusal = intercept(
    transferForZoneRoute,
    () => failure('VALIDATION_ERROR', message, [{ field: 'server', message }]),
    { once: true },
  );
  const { user } = renderPortal(`${ZONE}/records?panel=import`, {}, refusal);
  await user.click(await screen.findByLabelText('Pull from a nameserver'));
  await user.type(screen.getByLabelText('Nameserver'), 'ns.example.net');
  await user.type(screen.getByLabelText('TSIG key'), 'hmac-sha256:k:YQ==');
  const requests = watchRequests();
  await user.click(await findButton('Preview'));
  await waitFor(() => expect(screen.getByLabelText('Nameserver')).toHaveAccessibleDescription(message));
  expect(await lastWrite(requests)).toEqual({ server: 'ns.example.net', tsigKey: 'hmac-sha256:k:YQ==' });
  await user.click(await findButton('Preview'));
  expect(await screen.findByText('192.0.2.50')).toBeInTheDocument();
});

test.each(['all.csv', 'a.example.csv'])(
  '%s, with rows of several zones, can be imported as those zones',
  async (name) => {
    const { posts, press } = await choose(new File([SEVERAL_ZONES], name), `${PROJECT}/zones`);
    await screen.findByText(name);
    await press('Preview');
    await press('Import as 2 zones');
    await press('Create 2 zones');
    await screen.findByText('Created 2 of 2 zones');
    expect(posts().filter(({ dryRun }) => !dryRun)).toMatchObject([{ name: 'a.example' }, { name: 'b.example' }]);
  },
);
