import { type Context, type Handler, Hono } from 'hono';
import { type AppEnv, type Call, callOf } from '../context';
import { isDryRun, type Route, type RouteInput, type RouteOutput } from '../contract/route';
import { describe, validate } from './openapi';

interface RequestContext {
  /** Reading it answers 401 to an anonymous caller. A public route leaves it unread. */
  call: Call;
  c: Context<AppEnv>;
}

type Endpoint = (app: Hono<AppEnv>) => void;

/**
 * Serves a route of the contract. It validates the query and then the body, describes the route in OpenAPI, and sends
 * what `handler` returns with the route's status.
 */
export function handle<R extends Route>(
  route: R,
  handler: (input: RequestContext & RouteInput<R>) => RouteOutput<R> | Promise<RouteOutput<R>>,
): Endpoint {
  const validators = [
    ...(route.query ? [validate('query', route.query)] : []),
    ...(typeof route.body === 'object' ? [validate('json', route.body)] : []),
  ];
  const respond: Handler<AppEnv, string, { out: { query: unknown; json: unknown } }> = async (c) => {
    const query = c.req.valid('query');
    const body = route.body === 'file' ? new Uint8Array(await c.req.arrayBuffer()) : c.req.valid('json');
    const result: unknown = await handler({
      // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the route's own path and schemas produced these
      ...({ params: c.req.param(), query, body } as RouteInput<R>),
      get call() {
        return callOf(c);
      },
      c,
    });
    if (typeof route.reply === 'string') return result;
    if (route.dryRunReply && isDryRun(query)) return c.json(result);
    return route.reply ? c.json(result, route.status) : c.body(null, 204);
  };
  return (app) => {
    for (const step of [describe(route), ...validators, respond]) app.on(route.method, route.path, step);
  };
}

/** A domain's routes. If two of them match a request, the first one answers. */
export function routes(...endpoints: Endpoint[]): Hono<AppEnv> {
  const app = new Hono<AppEnv>();
  for (const register of endpoints) register(app);
  return app;
}
