import { type Context, Hono } from 'hono';
import * as z from 'zod/mini';
import { type AppEnv, callOf, noContent } from '../../context';
import { listQuerySchema, pageOf } from '../../contract/paging';
import { accountSchema, activeSignInSchema, instanceSchema, type Me, meSchema } from '../../contract/session';
import { describe, validate } from '../../middleware/openapi';
import { BadRequestError } from '../../modules/errors';
import { announceSignOut } from '../events/announce';
import { endSignIn, getAccount, listSignIns } from './account';
import { ADDRESS_HEADER } from './auth';
import { admit, describeInstance } from './sign-up';

const applicantSchema = z.catch(
  z.partial(z.object({ email: z.string(), setupCode: z.string(), invitationToken: z.string() })),
  {},
);

/** For a request that may end some of the caller's sessions. */
async function endingStreams(c: Context<AppEnv>, handle: () => Promise<Response>): Promise<Response> {
  const { auth, database } = c.var.services;
  const session = await auth.api.getSession({ headers: c.req.raw.headers, query: { disableRefresh: true } });
  const reply = await handle();
  if (session) await announceSignOut(database.db, session.user.id);
  return reply;
}

export const identityRoutes = new Hono<AppEnv>()
  .on(['GET', 'POST'], '/auth/*', async (c) => {
    const { services } = c.var;
    function handle(): Promise<Response> {
      const headers = new Headers(c.req.raw.headers);
      headers.set(ADDRESS_HEADER, c.var.clientAddress);
      return services.auth.handler(new Request(c.req.raw, { headers }));
    }
    if (/(?<!\\)(\\\\)*\\u0000/.test(await c.req.raw.clone().text()))
      throw new BadRequestError('The body holds a NUL character.');
    // Matched loosely, so that no other spelling of the path can reach better-auth around the gate.
    if (!/sign-up/i.test(c.req.path))
      return /sign-out|revoke|change-password/.test(c.req.path) ? endingStreams(c, handle) : handle();
    // better-auth also reads forms. The gate must judge the very body that it will act on.
    if (c.req.header('content-type')?.split(';')[0]?.trim() !== 'application/json')
      throw new BadRequestError('Send the body as JSON.');
    const body: unknown = await c.req.raw
      .clone()
      .json()
      .catch(() => undefined);
    return admit(services, applicantSchema.parse(body), handle);
  })
  .get('/instance', describe('How this instance admits new accounts', instanceSchema), async (c) =>
    c.json(await describeInstance(c.var.services)),
  )
  .get('/me', describe('The caller', meSchema), (c) => {
    const { id, name, email, operator } = callOf(c).caller;
    return c.json({ id, name, email, operator } satisfies Me);
  })
  .get('/account', describe('How the caller signs in', accountSchema), async (c) => c.json(await getAccount(callOf(c))))
  .get(
    '/account/sign-ins',
    describe('List the caller’s active sign-ins', pageOf(activeSignInSchema)),
    validate('query', listQuerySchema),
    async (c) => c.json(await listSignIns(callOf(c), c.req.valid('query'))),
  )
  .delete('/account/sign-ins/:signIn', describe('End one of them'), (c) =>
    noContent(c, endSignIn(callOf(c), c.req.param('signIn'))),
  );
