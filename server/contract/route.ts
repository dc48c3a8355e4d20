import type * as z from 'zod/mini';

/** One route of the API. The server, the portal's adapter and its mock all read this one description. */
export interface Route {
  method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** Below `/api`. A segment that starts with a colon is a parameter. */
  path: `/${string}`;
  summary: string;
  query?: z.ZodMiniType;
  body?: z.ZodMiniType | 'file';
  /** A route without a reply answers 204. */
  reply?: z.ZodMiniType | 'file';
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
