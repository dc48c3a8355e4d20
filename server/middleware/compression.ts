import type { MiddlewareHandler } from 'hono';
import { every } from 'hono/combine';
import { compress } from 'hono/compress';

/** Hono leaves a reply of under a kilobyte alone, but only if it knows the length. Most of the API's are that small. */
const stateLength: MiddlewareHandler = async (c, next) => {
  await next();
  if (c.req.method === 'HEAD' || !c.res.body || !c.res.headers.get('content-type')?.startsWith('application/json'))
    return;
  const body = await c.res.arrayBuffer();
  c.res = new Response(body, c.res);
  c.res.headers.set('content-length', String(body.byteLength));
};

export const compression = (): MiddlewareHandler => every(compress(), stateLength);
