import { type Query, type QueryClient, type QueryKey, useMutation, useQueryClient } from '@tanstack/react-query';
import { isPatched, lay, type Patch, settle } from './optimistic';

/** A mutation as components see it: it resolves when the API has agreed, and throws when it has not. */
export type Action<Input = void, Result = void> = (input: Input) => Promise<Result>;

interface ActionOptions<Input, Result> {
  run: (input: Input) => Promise<Result>;
  /** Shown at once, and rolled back on failure. Called again with the result, which may know better. */
  patches?: (input: Input, result?: Result) => Patch[];
  /** What else the mutation outdates. Patched queries are refreshed anyway. */
  invalidates?: (input: Input) => QueryKey[];
  onSuccess?: (result: Result, client: QueryClient) => unknown;
}

/** Every write of the portal goes through here. With `patches` it is optimistic. */
export function useAction<Input = void, Result = void>({
  run,
  patches,
  invalidates,
  onSuccess,
}: ActionOptions<Input, Result>): Action<Input, Result> {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (input: Input) => run(input),
    async onMutate(input) {
      const layer = { patches: patches?.(input) ?? [], isSettled: false };
      // A first load is left to finish: it has nothing to overwrite, and a page is waiting for it.
      const hasData = ({ state }: Query): boolean => state.data !== undefined;
      await Promise.all(layer.patches.map(({ queryKey }) => client.cancelQueries({ queryKey, predicate: hasData })));
      lay(client, layer);
      return layer;
    },
    onSuccess: (result) => onSuccess?.(result, client),
    onSettled(result, error, input, layer) {
      for (const queryKey of invalidates?.(input) ?? [])
        void client.invalidateQueries({ queryKey, predicate: (query) => !isPatched(query) });
      if (layer) settle(client, layer, error ? [] : (patches?.(input, result) ?? []));
    },
  }).mutateAsync;
}

/** After a delete. The page is left first, or it would ask again for what has just gone. */
export const leaveAndForget =
  (leave: () => unknown, queryKey: QueryKey) =>
  async (_: unknown, client: QueryClient): Promise<void> => {
    await leave();
    client.removeQueries({ queryKey });
  };
