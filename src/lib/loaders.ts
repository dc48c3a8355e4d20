import type { Permission } from '@contract/permissions';
import type { QueryClient } from '@tanstack/react-query';
import { notFound } from '@tanstack/react-router';
import { noop } from 'es-toolkit';
import { ApiError, hasStatus } from './api-error';
import type { PagedOptions } from './paging';
import { lacks, type Permitted } from './permissions';
import type { Options } from './query-options';
import { listSearchSchema } from './url-state';

/* Loaders only warm the cache. What is cached is shown at once, and the page's own hook refreshes it behind. */

/** For what a route cannot do without. What the caller may not see becomes the not-found page. */
export async function load<T>(queryClient: QueryClient, options: Options<T>): Promise<T> {
  try {
    return await queryClient.query({ ...options, staleTime: 'static' });
  } catch (error) {
    throw hasStatus(error, 404) ? notFound() : error;
  }
}

/** A list that fails says so in its own boundary, under a page that still works. */
export async function warmList<T>(queryClient: QueryClient, options: PagedOptions<T>): Promise<void> {
  await queryClient.infiniteQuery({ ...options, staleTime: 'static' }).catch(noop);
}

/** The same, for one resource of a page's many. */
export async function warm<T>(queryClient: QueryClient, options: Options<T>): Promise<void> {
  await load(queryClient, options).catch(noop);
}

export interface LoaderArguments<Params> {
  context: { queryClient: QueryClient };
  params: Params;
  location: { search: object };
}

/** Warms the list of a `ListPage`, for the search that its address holds. */
export const warmPage = <Params, T>(
  { context, params, location }: LoaderArguments<Params>,
  optionsOf: (scope: NoInfer<Params>, search?: string) => PagedOptions<T>,
): Promise<void> => warmList(context.queryClient, optionsOf(params, listSearchSchema.parse(location.search).search));

/** Guards a page by what the API says is allowed on its resource, while `alongside` fetches the page's data. */
export async function requireAllowed<T extends Permitted>(
  queryClient: QueryClient,
  options: Options<T>,
  permission: Permission,
  alongside: Promise<void>,
): Promise<void> {
  // The cache may be from before the permission was given, so a refusal is never made from it.
  const message =
    lacks(await load(queryClient, options), permission) &&
    lacks(await queryClient.query({ ...options, staleTime: 1000 }), permission);
  if (message) throw new ApiError({ status: 403, code: 'FORBIDDEN', message });
  await alongside;
}
