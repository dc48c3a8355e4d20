import { type QueryKey, queryOptions, type UseSuspenseQueryOptions } from '@tanstack/react-query';

export type Options<T> = UseSuspenseQueryOptions<T, Error, T, QueryKey>;

/** Query options for one resource. The signal is always passed on, so leaving a page cancels its request. */
export const options = <T>(queryKey: QueryKey, fetch: (signal: AbortSignal) => Promise<T>): Options<T> =>
  queryOptions({ queryKey, queryFn: ({ signal }) => fetch(signal) });
