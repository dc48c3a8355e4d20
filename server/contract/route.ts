import type * as z from 'zod/mini';

/** One route of the API. The server, the portal's adapter and its mock all read this one description. */
export interface Route {
  method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** Below `/api`. A segment that starts with a colon is a parameter. */
  path: `/${string}`;
  summary: string;
  query?: z.ZodMiniType;
  body?: z.ZodMiniType | 'file';
  /** A route without a reply answers 204. `events` is a stream of server-sent events. */
  reply?: z.ZodMiniType | 'file' | 'events';
  status?: 201;
  /** The reply to a dry run, if it differs from the usual reply. Its status is 200. */
  dryRunReply?: z.ZodMiniType;
}

type ParamNames<Path> = Path extends `${string}:${infer Name}/${infer Rest}`
  ? Name | ParamNames<Rest>
  : Path extends `${string}:${infer Name}`
    ? Name
    : never;

export type ParamsOf<R extends Route> = Record<ParamNames<R['path']>, string>;

/** What one of a route's schemas returns. `Otherwise` if the route does not have that schema. */
export type Parsed<R extends Route, Part extends keyof Route, Otherwise = undefined> =
  R extends Record<Part, infer Schema extends z.ZodMiniType> ? z.output<Schema> : Otherwise;

/** A request as the server or a mock gets it, once it is validated. */
export interface RouteInput<R extends Route> {
  params: ParamsOf<R>;
  query: Parsed<R, 'query'>;
  body: R extends { body: 'file' } ? Uint8Array : Parsed<R, 'body'>;
}

/** What the server or a mock answers with. It builds the response itself only for a file or a stream. */
export type RouteOutput<R extends Route> = R extends { reply: string }
  ? Response
  : Parsed<R, 'reply', void> | Parsed<R, 'dryRunReply', never>;

export const isDryRun = (query: unknown): boolean =>
  query instanceof Object && 'dryRun' in query && query.dryRun === true;

/** The schema of the reply to a request with this query. Undefined if that reply is not JSON. */
export function replySchemaOf({ reply, dryRunReply }: Route, query: unknown): z.ZodMiniType | undefined {
  if (dryRunReply && isDryRun(query)) return dryRunReply;
  return typeof reply === 'object' ? reply : undefined;
}

/** A route's path with its parameters filled in. Each value is URL-encoded, so that it stays one segment. */
export function pathOf<R extends Route>(route: R, params: ParamsOf<R>): string;
export function pathOf({ path }: Route, params: Record<string, string>): string {
  return path.replace(/:(\w+)/g, (_, name: string) => encodeURIComponent(params[name] ?? ''));
}
