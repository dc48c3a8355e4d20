import { isIP } from 'node:net';
import { isLoopback } from '../../../modules/endpoints';
import type { Target } from '../powerdns/target';
import { canKeep } from './catalog';
import { installedTransferKey } from './transfer-key';

/** Settings, of the portal or of PowerDNS, that keep the secondaries from following. Each says what to change. */
export async function transferProblems(target: Target, version: string): Promise<string[]> {
  const { client, servers, settings } = target;
  if (servers.secondaries.length === 0) return [];
  const hosts = servers.secondaries.map(({ endpoint }) => endpoint.host);
  const problems: string[] = [];

  const catalog = await client.findZone(settings.CATALOG_ZONE);
  if (/^4\.[0-6]\./.test(version))
    problems.push(`PowerDNS ${version} has no catalog zones. Upgrade it to 4.7 or later.`);
  else if (catalog && !canKeep(catalog))
    problems.push(`PowerDNS has a zone ${settings.CATALOG_ZONE} that is not a catalog. Set another CATALOG_ZONE.`);

  if (catalog && !(await installedTransferKey(target)))
    problems.push(
      'PowerDNS does not have the current transfer key, so the secondaries cannot use it. The Jobs page says why.',
    );

  if (!settings.PDNS_API_URL) {
    for (const host of hosts) {
      const canReach = (address: string): boolean =>
        isIP(address) === isIP(host) && (isLoopback(host) || !isLoopback(address));
      if (!settings.DNS_ADDRESS.some(canReach))
        problems.push(`PowerDNS does not listen on an address that ${host} can reach. Add one to DNS_ADDRESS.`);
    }
    return problems;
  }

  const config = await client.configuration();
  const isOn = (name: string): boolean => config.has(name) && !/^(no|off)$/.test(config.get(name) ?? '');
  if (!isOn('primary') && !isOn('master'))
    problems.push('PowerDNS sends no NOTIFY messages. Set primary=yes in pdns.conf, and restart it.');
  if (isOn('disable-axfr'))
    problems.push('PowerDNS refuses all transfers. Set disable-axfr=no in pdns.conf, and restart it.');
  const sources = (config.get('query-local-address') ?? '0.0.0.0').split(/[\s,]+/);
  for (const host of hosts.filter((each) => !sources.some((source) => isIP(source) === isIP(each))))
    problems.push(
      `PowerDNS cannot send NOTIFY messages to ${host}. Add an IPv${isIP(host)} address to query-local-address in pdns.conf, and restart it.`,
    );
  return problems;
}
