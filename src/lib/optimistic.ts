import type { Query, QueryClient, QueryKey } from '@tanstack/react-query';
import { mapItems, type Pages } from './paging';

/** How a mutation changes the cached queries under one key. `apply` may run many times, so it must be pure. */
export interface Patch {
  queryKey: QueryKey;
  apply(data: unknown, queryKey: QueryKey): unknown;
}

export const patchOne = <T>(queryKey: QueryKey, apply: (data: T, queryKey: QueryKey) => T): Patch => ({
  queryKey,
  apply,
});

export const patchLists = <T>(queryKey: QueryKey, map: (items: T[]) => T[]): Patch =>
  patchOne<Pages<T>>(queryKey, (data) => mapItems(data, map));

export const updateInLists = <T extends { id: string }>(queryKey: QueryKey, id: string, change: Partial<T>): Patch =>
  patchLists<T>(queryKey, (items) => items.map((item) => (item.id === id ? { ...item, ...change } : item)));

export const removeFromLists = (queryKey: QueryKey, id: string): Patch =>
  patchLists<{ id: string }>(queryKey, (items) => items.filter((item) => item.id !== id));

/** One mutation's share in what the cache shows. */
export interface Layer {
  patches: Patch[];
  isSettled: boolean;
}

/**
 * A query's snapshot, with the mutations laid over it. A rollback takes one layer out and lays the others again,
 * so two mutations in flight never undo each other.
 */
interface Stack {
  snapshot: unknown;
  shown: unknown;
  layers: Layer[];
}

const stacks = new WeakMap<Query, Stack>();

/** Such a query is refreshed when the last mutation on it settles, and must be left alone until then. */
export const isPatched = (query: Query): boolean => stacks.has(query);

const queriesOf = (client: QueryClient, { queryKey }: Patch): Query[] => client.getQueryCache().findAll({ queryKey });

function redraw(client: QueryClient, query: Query, stack: Stack): void {
  // Whatever else has written to the cache meanwhile came from the server, and is the better snapshot.
  if (query.state.data !== stack.shown) stack.snapshot = query.state.data;
  const patches = stack.layers
    .flatMap((layer) => layer.patches)
    .filter((patch) => queriesOf(client, patch).includes(query));
  client.setQueryData(
    query.queryKey,
    patches.reduce((data, patch) => patch.apply(data, query.queryKey), stack.snapshot),
  );
  stack.shown = query.state.data;
}

export function lay(client: QueryClient, layer: Layer): void {
  for (const query of new Set(layer.patches.flatMap((patch) => queriesOf(client, patch)))) {
    const { data } = query.state;
    if (data === undefined) continue;
    const stack = stacks.get(query) ?? { snapshot: data, shown: data, layers: [] };
    stacks.set(query, stack);
    stack.layers.push(layer);
    redraw(client, query, stack);
  }
}

/** Puts what really happened in the place of a layer: no patches at all, if it failed. */
export function settle(client: QueryClient, layer: Layer, outcome: Patch[]): void {
  const touched = new Set(layer.patches.flatMap((patch) => queriesOf(client, patch)));
  Object.assign(layer, { patches: outcome, isSettled: true });
  for (const query of touched) {
    const stack = stacks.get(query);
    if (stack) redraw(client, query, stack);
    // A refetch now would wipe out the mutations that are still in flight. The last of them does it.
    if (stack?.layers.some(({ isSettled }) => !isSettled)) continue;
    stacks.delete(query);
    void client.invalidateQueries({ queryKey: query.queryKey, exact: true });
  }
}
