import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { reservePort } from './ports';

/** A proxy on the loopback address whose connections can go silent, as when a server hangs or its host disappears. */
export async function startRelay(target: string) {
  const { hostname, port: targetPort } = new URL(target);
  const links = new Set<{ sockets: Socket[]; sent: string; isSilent: boolean }>();
  let isFrozen = false;
  const server = createServer({ allowHalfOpen: true }, (client) => {
    const upstream = connect(Number(targetPort), hostname);
    const link = { sockets: [client, upstream], sent: '', isSilent: isFrozen };
    links.add(link);
    client.on('data', (data) => (link.sent += data.toString('latin1', 0, 200)));
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ] as const) {
      from.on('data', (data) => link.isSilent || to.write(data)).on('error', () => {});
      for (const event of ['end', 'close']) from.on(event, () => link.isSilent || to.end());
    }
  });
  const port = await reservePort();
  await once(server.listen(port, '127.0.0.1'), 'listening');

  /** Silences the present connections that have sent this text. They never recover. */
  function silence(text = '') {
    for (const link of links) link.isSilent ||= link.sent.includes(text);
  }
  return {
    url: target.replace(`:${targetPort}`, `:${port}`),
    silence,
    freeze() {
      isFrozen = true;
      silence();
    },
    /** New connections work again. The database forgets the old ones, but their clients are not told. */
    failOver() {
      isFrozen = false;
      for (const { sockets, isSilent } of links) if (isSilent) sockets[1]?.destroy();
    },
    dispose() {
      server.close();
      for (const socket of [...links].flatMap(({ sockets }) => sockets)) socket.destroy();
    },
  };
}
