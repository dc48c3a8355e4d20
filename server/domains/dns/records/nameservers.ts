import { ownerOf } from '../../../contract/dns/names';
import type { SetKey } from '../../../contract/dns/record-sets';
import { glueHosts } from '../hierarchy/delegation';
import type { SetsById } from './sets';

export type SetLoader = (keys: Pick<SetKey, 'name'>[]) => Promise<SetsById>;

/** Loads a zone's apex, and the addresses of those of its nameservers that are inside it. */
export async function loadNameservers(zone: string, setsAt: SetLoader): Promise<SetsById> {
  const apex = await setsAt([]);
  const hosts = glueHosts(zone, apex.get('@ NS')?.values ?? []);
  return hosts.length > 0 ? setsAt(hosts.map((host) => ({ name: ownerOf(host, zone) }))) : apex;
}
