import { createServer } from 'node:net';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '../../../runtime/ports';
import { addMember, policyFor } from '../../../testing/client';
import { startTestApi } from '../../../testing/test-api';
import { pullZone } from './axfr';
import { mayConnect } from './outside-server';

const api = await startTestApi();

test.each(['8.8.8.8', '2606:4700::1111', '::ffff:8.8.8.8'])('%s is public', (address) => {
  expect(mayConnect(address, [])).toBe(true);
});

// prettier-ignore
test.each([
  '127.0.0.1', '0.0.0.0', '10.1.2.3', '172.16.0.1', '192.168.1.1', '169.254.1.1', '100.64.0.1', '224.0.0.1', '198.18.0.1',
  '255.255.255.255', '::', '::1', 'fe80::1', 'fe80::1%eth0', 'fd00::1', 'ff02::1', '::ffff:127.0.0.1', '::ffff:a00:1', '::127.0.0.1',
  '64:ff9b::a00:1', '2002:a00:1::', '2001::1', '0x7f.1', '2130706433', 'localhost',
])('%s is refused', (address) => {
  expect(mayConnect(address, [])).toBe(false);
});

test('TRANSFER_FROM allows only its own blocks', () => {
  expect(['10.1.0.1', '10.2.0.1', '::1'].map((address) => mayConnect(address, ['10.1.0.0/16']))).toEqual([
    true,
    false,
    false,
  ]);
});

test('every route that dials out applies the rule, and another tenant’s zone cannot be pulled', async () => {
  const server = `127.0.0.1:${await freePort()}`;
  const { user, orgPath, createZone } = await api.tenant();
  const { path } = await createZone();
  const transfers = `${orgPath}/projects/production/transfers`;
  for (const [route, body] of [
    [`${path}/transfer`, {}],
    [`${path}/switch-check`, {}],
    [transfers, { name: 'new.test' }],
  ] as const)
    expect((await user.send('POST', route, { server, ...body })).body.error).toMatchObject({
      details: [{ field: 'server', message: expect.stringContaining('TRANSFER_FROM') }],
    });
  const { name } = await (await api.tenant()).createZone();
  expect((await user.send('POST', transfers, { server, name })).status).toBe(409);
});

test('pulling a new zone needs the right to write its records', async () => {
  const tenant = await api.tenant();
  const { user, orgPath } = tenant;
  const member = await addMember(tenant);
  await user.ok('POST', `${orgPath}/roles`, { name: 'creator', permissions: ['zones.write'] });
  await user.ok('POST', `${orgPath}/policies`, policyFor(tenant, member, 'creator'));
  const body = { name: 'new.test', server: `127.0.0.1:${await freePort()}` };
  expect((await member.send('POST', `${orgPath}/projects/production/transfers`, body)).status).toBe(403);
});

test.each([
  [1, 'did not understand'],
  [2, 'failed to transfer the zone (SERVFAIL)'],
  [4, 'does not offer zone transfers'],
  [9, '(NOTAUTH). Check that it serves example.com'],
  [11, 'error 11'],
])('the response code %i of a server that takes no queries is explained', async (rcode, message) => {
  const server = createServer((socket) =>
    socket.on('data', (query) => socket.end(query.fill(0x80, 4, 5).fill(rcode, 5, 6))),
  );
  const port = await freePort();
  await once(server.listen(port, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  await expect(pullZone({ host: '127.0.0.1', port }, 'example.com', undefined)).rejects.toThrow(message);
});
