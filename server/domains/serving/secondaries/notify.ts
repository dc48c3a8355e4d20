import { randomInt } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { isIP } from 'node:net';
import { noop } from 'es-toolkit';
import { DESCRIPTIONS } from '../../../contract/dns/record-types';
import type { ServedZone } from '../../../db/zone-queries';
import { writeQuery } from '../../../modules/dns-message';
import type { Endpoint } from '../../../modules/endpoints';
import { TsigSession } from '../../dns/transfers/tsig';
import type { Target } from '../powerdns/target';
import { transferKey } from './transfer-key';

const NOTIFY_FLAGS = 0x2400;

/** Sends one datagram and waits for no reply. The watch notifies a secondary again if it stays behind. */
function sendDatagram({ host, port }: Endpoint, message: Buffer): Promise<void> {
  const socket = createSocket(isIP(host) === 6 ? 'udp6' : 'udp4').on('error', noop);
  return new Promise((resolve) => socket.send(message, port, host, () => socket.close(resolve)));
}

/**
 * Tells a zone's secondaries that it has changed. PowerDNS signs its NOTIFY messages only with the zone's first key. In an
 * adopted zone that may be for other servers, so the portal also notifies its own secondaries, with their key.
 */
export async function notifyOf(target: Target, zone: ServedZone): Promise<void> {
  await target.client.notify(zone.name);
  if (!zone.isAdopted || !zone.isInCatalog) return;
  const key = await transferKey(target);
  for (const { endpoint } of target.servers.secondaries) {
    const message = writeQuery(randomInt(65_536), { name: `${zone.name}.`, code: DESCRIPTIONS.SOA.code });
    message.writeUInt16BE(NOTIFY_FLAGS, 2);
    await sendDatagram(endpoint, new TsigSession(key).sign(message));
  }
}
