import { Hono } from 'hono';
import { type AppEnv, callOf } from '../../../context';
import { ForbiddenError } from '../../../modules/errors';
import { updateHosts } from './update';

/** The dyndns2 protocol, which routers and ddclient speak. The error handler has the answers for a failed request. */
export const dynamicDnsRoutes = new Hono<AppEnv>().get('/update', async (c) => {
  // A browser remembers a password that was typed at its prompt, and also sends it when another site loads this URL.
  if (/^(cross|same)-site$/.test(c.req.header('sec-fetch-site') ?? ''))
    throw new ForbiddenError('Another site cannot send an update.');
  const answers = await updateHosts(callOf(c), new URL(c.req.url).searchParams, c.var.clientAddress);
  const text = answers.map((answer) => `${answer}\n`).join('');
  // ddclient cannot read a chunked response.
  return c.text(text, 200, { 'content-length': String(Buffer.byteLength(text)) });
});
