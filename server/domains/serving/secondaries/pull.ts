import { DnsError } from '../../../contract/dns/dns-error';
import { forEachInTurns } from '../../../modules/turns';
import { pullZone } from '../../dns/transfers/axfr';
import type { Rrset } from '../powerdns/schemas';
import type { DnsServer } from '../powerdns/servers';
import type { Target } from '../powerdns/target';
import { transferKey } from './transfer-key';

/** Transfers a zone from one of the portal's own nameservers. Throws a `DnsError` that says what the server did. */
export async function pullRrsets(target: Target, { endpoint }: DnsServer, zone: string): Promise<Rrset[]> {
  const text = await pullZone(endpoint, zone, await transferKey(target));
  const rrsets = new Map<string, Rrset>();
  await forEachInTurns(text.trimEnd().split('\n'), (line) => {
    const [, name = '', ttl, type = '', content = ''] = /^(\S+) (\d+) IN (\S+) (.*)$/.exec(line) ?? [];
    const rrset = rrsets.get(`${name} ${type}`) ?? { name, type, ttl: Number(ttl), records: [] };
    rrset.records.push({ content });
    rrsets.set(`${name} ${type}`, rrset);
  });
  return [...rrsets.values()];
}

/** Like `pullRrsets`, but undefined if the server does not give the zone. */
export const tryToPull = (target: Target, server: DnsServer, zone: string): Promise<Rrset[] | undefined> =>
  pullRrsets(target, server, zone).catch((error: unknown) => {
    if (error instanceof DnsError) return undefined;
    throw error;
  });
