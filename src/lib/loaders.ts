import type { QueryClient } from '@tanstack/react-query';
import { notFound } from '@tanstack/react-router';
import { noop } from 'es-toolkit';
import { hasStatus } from './api-error';
import type { PagedOptions } from './paging';
import type { Options } from './query-options';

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
