export const SERVER_PATH = '/api/v1/servers/localhost';

/** The PowerDNS-compatible API. Its clients send their key in `X-API-Key` and expect errors in PowerDNS's format. */
export const isCompatiblePath = (path: string): boolean => path === '/api' || path.startsWith('/api/v1/');

/** Dyn serves the same protocol at both, and clients use either. */
export const DYNAMIC_DNS_PATHS = ['/nic', '/v3'];

/** The dyndns2 protocol. Its clients use Basic authentication and expect plain text. */
export const isDynamicDnsPath = (path: string): boolean =>
  DYNAMIC_DNS_PATHS.some((start) => path === start || path.startsWith(`${start}/`));
