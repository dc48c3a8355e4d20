import { Hono } from 'hono';
import type { AppEnv } from '../../../context';
import {
  endSignInRoute,
  getAccountRoute,
  listSignInsRoute,
  resendVerificationRoute,
} from '../../../contract/routes/account';
import { getInstanceRoute, getMeRoute } from '../../../contract/routes/session';
import { handle, routes } from '../../../middleware/routes';
import { endSession, getAccount, listSessions } from './account';
import { passToAuth } from './auth-gate';
import type { LoadAuth } from './load-auth';
import type { PassToProvider } from './provider-gate';
import { describeInstance } from './sign-up';
import { resendVerification } from './verification';

export const identityRoutes = (loadAuth: LoadAuth, passToProvider: PassToProvider): Hono<AppEnv> =>
  new Hono<AppEnv>()
    .on(['GET', 'POST'], '/auth/*', async (c) => passToAuth(c, await loadAuth(), passToProvider))
    .route(
      '/',
      routes(
        handle(getInstanceRoute, ({ c }) => describeInstance(c.var.services)),
        handle(getMeRoute, ({ call }) => {
          const { id, name, email, operator } = call.caller;
          return { id, name, email, operator };
        }),
        handle(getAccountRoute, ({ call }) => getAccount(call)),
        handle(resendVerificationRoute, ({ call }) => resendVerification(call)),
        handle(listSignInsRoute, ({ call, query }) => listSessions(call, query)),
        handle(endSignInRoute, ({ call, params }) => endSession(call, params.signIn)),
      ),
    );
