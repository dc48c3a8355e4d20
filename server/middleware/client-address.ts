import type { HttpBindings } from '@hono/node-server';
import type { MiddlewareHandler } from 'hono';
import { isIP } from 'node:net';
import type { AppEnv } from '../context';
import { withinAny } from '../modules/networks';
import type { Settings } from '../modules/settings';

/** Without the port that some proxies add, and with an IPv4 address in its own form. */
const bare = (hop: string): string =>
  hop
    .trim()
    .replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2')
    .replace(/^::ffff:(?=.*\.)|%.*/gi, '');

/**
 * Each proxy appends its peer to X-Forwarded-For, and a client can put anything before that. So the header is read
 * from its end, and only for as long as the address that vouches for it is a declared proxy.
 */
export function clientAddress({
  TRUSTED_PROXIES,
}: Settings): MiddlewareHandler<AppEnv & { Bindings: Partial<HttpBindings> | undefined }> {
  const isProxy = withinAny(TRUSTED_PROXIES);
  return (c, next) => {
    let address = bare(c.env?.incoming?.socket.remoteAddress ?? '');
    for (const hop of (c.req.header('x-forwarded-for') ?? '').split(',').map(bare).toReversed()) {
      if (!isProxy(address) || !isIP(hop)) break;
      address = hop;
    }
    c.set('clientAddress', address);
    return next();
  };
}
