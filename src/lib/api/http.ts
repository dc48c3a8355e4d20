import { errorReplySchema } from '@contract/errors';
import { type ParamsOf, type Parsed, replySchemaOf, type Route } from '@contract/route';
import * as z from 'zod/mini';
import { apiUrl } from '../config';
import { type ApiError, type Failure, UNREACHABLE } from './api-error';
import { reportUnreachable } from './connection';
import { newRequestId } from './request-identity';
import ky, { type Options, TimeoutError } from 'ky';

interface CommonOptions extends Pick<Options, 'timeout'> {
  headers?: Record<string, string>;
  signal: AbortSignal | undefined;
}

/** A query has the optional fields of its schema's input, but the parsed types: `dryRun` is a boolean and not a string. */
type Query<Input, Output> = { [Name in keyof Input]: Output[Name & keyof Output] };

type RequestOptions<R extends Route> = CommonOptions &
  (keyof ParamsOf<R> extends never ? { params?: never } : { params: ParamsOf<R> }) &
  (R extends { query: infer Schema } ? { query?: Query<z.input<Schema>, z.output<Schema>> } : { query?: never }) &
  (R extends { body: infer Schema }
    ? { body: Schema extends 'file' ? ArrayBuffer : z.input<Schema> }
    : { body?: never });

interface Send {
  <R extends Route & { dryRunReply: unknown }>(
    route: R,
    options: RequestOptions<R> & { query: { dryRun: true } },
  ): Promise<Parsed<R, 'dryRunReply'>>;
  <R extends Route>(route: R, options: RequestOptions<R>): Promise<Parsed<R, 'reply', void>>;
}

interface UntypedOptions extends CommonOptions {
  params?: object;
  query?: object;
  body?: unknown;
}

// The query client does the retries.
const client = ky.create({ credentials: 'include', retry: 0, timeout: 30_000, throwHttpErrors: false });

/** better-auth's routes keep their own error shape. */
const authErrorSchema = z.object({ code: z.string(), message: z.string() });

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function failureOf({ status, headers }: Response, body: unknown): Failure {
  const apiError = errorReplySchema.safeParse(body).data?.error ?? authErrorSchema.safeParse(body).data;
  // A reverse proxy sends these statuses when the API behind it is down.
  if (!apiError && status >= 502 && status <= 504) return UNREACHABLE;
  const requestId = headers.get('x-request-id') ?? undefined;
  return {
    status,
    requestId,
    retryAfter: Number(headers.get('retry-after')) || undefined,
    code: 'UNEXPECTED_REPLY',
    message: 'The API gave a reply that the portal cannot read.',
    ...apiError,
  };
}

/** A POST always has a body, so that it has a content type. */
const contentOf = ({ method }: Route, body: unknown): Pick<Options, 'json' | 'body'> =>
  body instanceof ArrayBuffer ? { body } : { json: body ?? (method === 'post' ? {} : undefined) };

/** Returns the function that sends one system's requests. It parses replies, and throws each failure as that system's error. */
export function createSend(SystemError: typeof ApiError): Send;
export function createSend(SystemError: typeof ApiError): (route: Route, options: UntypedOptions) => Promise<unknown> {
  function fail(failure: Failure, cause: unknown): never {
    if (failure === UNREACHABLE) reportUnreachable();
    throw new SystemError(failure, { cause });
  }

  return async (route, { params = {}, query = {}, body, ...options }) => {
    const { method } = route;
    const searchParams = Object.entries(query).flatMap(([name, value]) =>
      value === undefined || value === '' ? [] : [[name, String(value)]],
    );
    // GET requests have no custom headers, so they need no CORS preflight.
    const headers = method === 'get' ? undefined : { ...options.headers, 'x-request-id': newRequestId() };
    const { response, reply } = await client(apiUrl(route, params), {
      ...options,
      ...contentOf(route, body),
      method,
      searchParams,
      headers,
    })
      .then(async (answer) => ({ response: answer, reply: parseJson(await answer.text()) }))
      .catch((error: unknown) => {
        if (options.signal?.aborted) throw error;
        return fail(
          error instanceof TimeoutError
            ? { status: 0, code: 'TIMEOUT', message: 'The API did not answer in time.' }
            : UNREACHABLE,
          error,
        );
      });
    if (!response.ok) return fail(failureOf(response, reply), undefined);
    const schema = replySchemaOf(route, query);
    const parsed = schema?.safeParse(reply);
    return parsed?.error ? fail(failureOf(response, reply), parsed.error) : parsed?.data;
  };
}
