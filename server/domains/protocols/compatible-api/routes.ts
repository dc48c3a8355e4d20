import { type Context, Hono } from 'hono';
import type * as z from 'zod/mini';
import { type AppEnv, callOf, noContent } from '../../../context';
import { toValidationError } from '../../../middleware/openapi';
import { SERVER_PATH } from '../../../modules/compatible-paths';
import { BadRequestError } from '../../../modules/errors';
import { exportZone } from '../../dns/zone-files/export';
import type { Target } from '../../serving/powerdns/target';
import { notifySecondaries } from '../../serving/secondaries/service';
import { getCryptokey, listCryptokeys } from './cryptokeys';
import { listZones, nameFromId, readZone } from './read';
import { creationSchema, patchSchema, searchSchema, updateSchema } from './schemas';
import { searchData } from './search';
import { createZone, patchZone, removeZone, updateZone } from './write';

/** Reports the PowerDNS version whose record syntax this API uses. octoDNS requires 4.5 or later. */
const SERVER = {
  id: 'localhost',
  type: 'Server',
  daemon_type: 'authoritative',
  version: '4.7.0',
  url: SERVER_PATH,
  zones_url: `${SERVER_PATH}/zones{/zone}`,
};

function parse<T>(input: unknown, schema: z.ZodMiniType<T>): T {
  const parsed = schema.safeParse(input);
  if (!parsed.success) throw toValidationError(parsed.error.issues);
  return parsed.data;
}

/** Parses the body as JSON regardless of Content-Type, because acme.sh does not send the correct one. */
async function bodyOf<T>(c: Context, schema: z.ZodMiniType<T>): Promise<T> {
  const json: unknown = await c.req.raw.json().catch(() => {
    throw new BadRequestError('The body is not JSON.');
  });
  return parse(json, schema);
}

const ZONES = '/v1/servers/localhost/zones';
const ZONE = `${ZONES}/:zone`;

const zoneOf = (c: Context<AppEnv, typeof ZONE>): string => nameFromId(c.req.param('zone'));

/** PowerDNS's routes and JSON formats, backed by the portal's own changes, access rules and history. */
export const compatibleRoutes = (target: Target | undefined): Hono<AppEnv> =>
  new Hono<AppEnv>()
    .get('/', (c) => c.json([{ url: '/api/v1', version: 1 }]))
    .get('/v1/servers', (c) => c.json([SERVER]))
    .get('/v1/servers/localhost', (c) => c.json(SERVER))
    .get('/v1/servers/localhost/config', (c) => c.json([]))
    .get('/v1/servers/localhost/search-data', async (c) =>
      c.json(await searchData(callOf(c), parse(c.req.query(), searchSchema))),
    )
    .get(ZONES, async (c) => c.json(await listZones(callOf(c), target, c.req.query('zone'))))
    .post(ZONES, async (c) => {
      const zone = await bodyOf(c, creationSchema);
      await createZone(callOf(c), zone);
      return c.json(await readZone(callOf(c), target, zone.name, { rrsets: c.req.query('rrsets') }), 201);
    })
    .get(ZONE, async (c) => c.json(await readZone(callOf(c), target, zoneOf(c), c.req.query())))
    .patch(ZONE, async (c) => noContent(c, patchZone(callOf(c), zoneOf(c), (await bodyOf(c, patchSchema)).rrsets)))
    .put(ZONE, async (c) => noContent(c, updateZone(callOf(c), zoneOf(c), await bodyOf(c, updateSchema))))
    .delete(ZONE, (c) => noContent(c, removeZone(callOf(c), zoneOf(c))))
    .put(`${ZONE}/notify`, async (c) => c.json({ result: await notifySecondaries(callOf(c), target, zoneOf(c)) }))
    .get(`${ZONE}/export`, async (c) => {
      const file = await exportZone(callOf(c), zoneOf(c));
      return c.req.header('accept')?.includes('application/json')
        ? c.json({ zone: await new Response(file).text() })
        : c.body(file, 200, { 'content-type': 'text/plain; charset=utf-8' });
    })
    .get(`${ZONE}/cryptokeys`, async (c) => c.json(await listCryptokeys(callOf(c), target, zoneOf(c))))
    .get(`${ZONE}/cryptokeys/:cryptokey`, async (c) =>
      c.json(await getCryptokey(callOf(c), target, zoneOf(c), c.req.param('cryptokey'))),
    );
