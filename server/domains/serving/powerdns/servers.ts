import type { Server } from '../../../contract/nameserver';
import type { ServedZone } from '../../../db/zone-queries';
import { type Endpoint, printEndpoint, reachableAt } from '../../../modules/endpoints';
import type { Settings } from '../../../modules/settings';

export interface DnsServer extends Server {
  endpoint: Endpoint;
}

function primaryEndpoint({ PDNS_API_URL, PDNS_DNS_ADDRESS, DNS_ADDRESS, DNS_PORT }: Settings): Endpoint {
  if (!PDNS_API_URL) return { host: reachableAt(DNS_ADDRESS[0] ?? ''), port: DNS_PORT };
  return PDNS_DNS_ADDRESS ?? { host: new URL(PDNS_API_URL).hostname.replace(/^\[|\]$/g, ''), port: 53 };
}

const serverAt = (endpoint: Endpoint, role: Server['role']): DnsServer => ({
  address: printEndpoint(endpoint),
  role,
  endpoint,
});

/** The nameservers that the settings name. The portal asks no others. */
export class Servers {
  readonly primary: DnsServer;
  readonly secondaries: DnsServer[];
  readonly all: DnsServer[];
  /** The addresses that did not answer when they were last checked. Each instance of the API checks for itself. */
  readonly silent = new Set<string>();

  constructor(settings: Settings) {
    this.primary = serverAt(primaryEndpoint(settings), 'primary');
    this.secondaries = settings.SECONDARIES.map((endpoint) => serverAt(endpoint, 'secondary'));
    this.all = [this.primary, ...this.secondaries];
  }

  get silentAsJson(): string {
    return JSON.stringify([...this.silent]);
  }

  /** An adopted zone keeps its own transfer settings, so the secondaries serve it only if it is in their catalog. */
  of({ isAdopted, isInCatalog }: Pick<ServedZone, 'isAdopted' | 'isInCatalog'>): DnsServer[] {
    return !isAdopted || isInCatalog ? this.all : [this.primary];
  }

  count(zone: Pick<ServedZone, 'isAdopted' | 'isInCatalog' | 'lagging'>): { current: number; total: number } {
    const servers = this.of(zone);
    const current = servers.filter(({ address }) => !zone.lagging.includes(address) && !this.silent.has(address));
    return { current: current.length, total: servers.length };
  }
}
