import { ERROR_STATUS, type ErrorCode, type ErrorDetail, errorReplySchema } from '@contract/errors';
import type { ListQuery, Page } from '@contract/paging';
import { type ParamsOf, replySchemaOf, type Route, type RouteInput, type RouteOutput } from '@contract/route';
import {
  delay,
  http,
  type HttpHandler,
  HttpResponse,
  type HttpResponseResolver,
  type RequestHandlerOptions,
} from 'msw';

export const MOCK_REQUEST_ID = 'mock-request-1';

/** The requests that a handler answers: those of a route, or of a route narrowed by `at`. */
export type Target = Pick<Route, 'method' | 'path'>;

export const EVERY_READ: Target = { method: 'get', path: '/*' };

/** Narrows a route to the requests that have these parameters. */
export function at<R extends Route>(route: R, params: Partial<ParamsOf<R>>): Target;
export function at({ method, path }: Route, params: Partial<Record<string, string>>): Target {
  return {
    method,
    path: `/${path.slice(1).replace(/:(\w+)/g, (parameter, name: string) => params[name] ?? parameter)}`,
  };
}

const urlOf = (path: string): string => `${window.location.origin}/api${path}`;

/** A plain MSW handler, for a failure or a delay. If `resolver` returns nothing, the next handler answers. */
export const intercept = (
  { method, path }: Target,
  resolver: HttpResponseResolver,
  options?: RequestHandlerOptions,
): HttpHandler => http[method](urlOf(path), resolver, options);

/** Like `intercept`, for every request whose path starts with `prefix`. */
export const interceptAll = (resolver: HttpResponseResolver, prefix = '/'): HttpHandler =>
  http.all(urlOf(`${prefix}*`), resolver);

async function bodyOf({ body }: Route, request: Request): Promise<unknown> {
  if (body === 'file') return new Uint8Array(await request.arrayBuffer());
  return body?.parse(await request.json());
}

type Answer<R extends Route> = (input: RouteInput<R> & { request: Request }) => RouteOutput<R> | Response;

/**
 * Answers a route with what `answer` returns: its reply, or a `failure`. The route's schemas parse the request and the
 * reply, so a mock cannot drift from the API.
 */
export function mock<R extends Route>(route: R, answer: Answer<R>, options?: RequestHandlerOptions): HttpHandler {
  const resolver: HttpResponseResolver = async ({ request, params }) => {
    const query = route.query?.parse(Object.fromEntries(new URL(request.url).searchParams));
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the route's own path and schemas produced these
    const input = { params, query, body: await bodyOf(route, request) } as RouteInput<R>;
    const result: unknown = answer({ ...input, request });
    if (result instanceof Response) return result;
    const schema = replySchemaOf(route, query);
    return schema ? Response.json(schema.parse(result)) : new HttpResponse(null, { status: 204 });
  };
  return intercept(route, resolver, options);
}

export function failure(code: ErrorCode, message: string, details?: ErrorDetail[]): Response {
  const body = errorReplySchema.parse({ error: { code, message, details, requestId: MOCK_REQUEST_ID } });
  return HttpResponse.json(body, { status: ERROR_STATUS[code] });
}

export const notFound = (): Response => failure('NOT_FOUND', 'This does not exist, or you have no access to it.');

export const stalls = (target: Target): HttpHandler => intercept(target, () => delay('infinite'));

export const fails = (target: Target): HttpHandler =>
  intercept(target, () => failure('INTERNAL_ERROR', 'Something went wrong on the server.'));

/** One page of the items that match the query's `search`. The cursor is an offset. */
export function page<T extends object>({ search = '', cursor = '0', limit }: ListQuery, items: T[]): Page<T> {
  const matches = items.filter((item) => Object.values(item).join(' ').toLowerCase().includes(search.toLowerCase()));
  const end = Number(cursor) + limit;
  return { items: matches.slice(Number(cursor), end), nextCursor: end < matches.length ? String(end) : null };
}
