import { type Page, pageOf } from '@contract/paging';
import type { QueryKey } from '@tanstack/react-query';
import type * as z from 'zod/mini';
import { type Http, noReply, path, type RequestOptions } from './http';
import { removeFromLists, updateInLists } from './optimistic';
import { type PagedOptions, pagedOptions } from './paging';
import { type Options, options } from './query-options';
import { type OrgScope, scopeKeys } from './scope';
import { type Action, useAction } from './use-action';

/* The adapter, keys, options and actions of a plain collection under an organization, such as its groups. */

type Query = NonNullable<RequestOptions['query']>;

export interface CollectionApi<T, New, Patch, Created = T> {
  list: (scope: OrgScope, query: Query, signal?: AbortSignal) => Promise<Page<T>>;
  get: (scope: OrgScope, id: string, signal?: AbortSignal) => Promise<T>;
  create: (scope: OrgScope, json: New, signal?: AbortSignal) => Promise<Created>;
  update: (scope: OrgScope, id: string, json: Patch, signal?: AbortSignal) => Promise<T>;
  delete: (scope: OrgScope, id: string, signal?: AbortSignal) => Promise<void>;
}

export function collectionApi<T, New, Patch>(
  http: Http,
  segment: string,
  schema: z.ZodMiniType<T>,
): CollectionApi<T, New, Patch> {
  const all = ({ org }: OrgScope): string => path`organizations/${org}/${segment}`;
  const one = ({ org }: OrgScope, id: string): string => path`organizations/${org}/${segment}/${id}`;
  return {
    list: (scope, query, signal) => http.get(all(scope), pageOf(schema), { query, signal }),
    get: (scope, id, signal) => http.get(one(scope, id), schema, { signal }),
    create: (scope, json, signal) => http.post(all(scope), schema, { json, signal }),
    update: (scope, id, json, signal) => http.patch(one(scope, id), schema, { json, signal }),
    delete: (scope, id, signal) => http.delete(one(scope, id), noReply, { signal }),
  };
}

export interface CollectionKeys {
  lists: (scope: OrgScope) => QueryKey;
  list: (scope: OrgScope, query: Query) => QueryKey;
  detail: (scope: OrgScope, id: string) => QueryKey;
}

export function collectionKeys(name: string): CollectionKeys {
  const lists = (scope: OrgScope): QueryKey => [...scopeKeys.org(scope), name, 'list'] as const;
  return {
    lists,
    list: (scope, query) => [...lists(scope), query] as const,
    detail: (scope, id) => [...scopeKeys.org(scope), name, 'detail', id] as const,
  };
}

export const listOptions = <T>(
  api: Pick<CollectionApi<T, never, never>, 'list'>,
  keys: CollectionKeys,
  scope: OrgScope,
  query: Query,
): PagedOptions<T> =>
  pagedOptions(keys.list(scope, query), (cursor, signal) => api.list(scope, { ...query, cursor }, signal));

/** Never served stale, since a form starts from it. */
export const detailOptions = <T>(
  api: Pick<CollectionApi<T, never, never>, 'get'>,
  keys: CollectionKeys,
  scope: OrgScope,
  id: string,
): Options<T> => ({
  ...options(keys.detail(scope, id), (signal) => api.get(scope, id, signal)),
  gcTime: 0,
});

/** A change of access can alter what any page of the organization may show. Only those that are open are refetched. */
export const allOf = (scope: OrgScope) => (): QueryKey[] => [scopeKeys.org(scope)];

export interface CollectionActions<T, New, Patch, Created = T> {
  create: Action<New, Created>;
  update: Action<{ item: T; patch: Patch }, T>;
  remove: Action<T>;
}

interface ActionOptions<T, Patch> {
  /** What stands for an item in its address. By default its ID. */
  addressOf?: (item: T) => string;
  /** How an edit shows in the list before the API has answered. */
  preview?: (patch: Patch) => Partial<T>;
}

export function useCollectionActions<T extends { id: string }, New, Patch, Created>(
  api: CollectionApi<T, New, Patch, Created>,
  keys: CollectionKeys,
  scope: OrgScope,
  { addressOf = ({ id }) => id, preview }: ActionOptions<T, Patch> = {},
): CollectionActions<T, New, Patch, Created> {
  const invalidates = allOf(scope);
  return {
    create: useAction({ run: (input: New) => api.create(scope, input), invalidates }),
    update: useAction({
      run: ({ item, patch }: { item: T; patch: Patch }) => api.update(scope, addressOf(item), patch),
      patches: ({ item, patch }, saved) => [
        updateInLists<T>(keys.lists(scope), item.id, preview?.(patch) ?? saved ?? {}),
      ],
      invalidates,
    }),
    remove: useAction({
      run: (item: T) => api.delete(scope, addressOf(item)),
      patches: ({ id }) => [removeFromLists(keys.lists(scope), id)],
      invalidates,
    }),
  };
}
