import { isWithin } from '../../contract/dns/names';
import type { RemoteZone } from './powerdns-client';

export const nameOf = ({ name }: RemoteZone): string => name.slice(0, -1);

/** Why a zone cannot be created beside what others keep on the same PowerDNS, if it cannot. */
export function foreignClash(name: string, remote: RemoteZone[], account: string): string | undefined {
  const clashes = remote.some(
    (zone) => zone.account !== account && (isWithin(name, nameOf(zone)) || isWithin(nameOf(zone), name)),
  );
  return clashes
    ? 'already has a zone at, above or below this name that the portal does not own. The operator can adopt it, under Nameserver.'
    : undefined;
}
