import { setId } from '@contract/dns/record-sets';
import { createStore } from '@xstate/store';
import { persist, rehydrateStore } from '@xstate/store/persist';
import { toast } from '@/lib/ui/toast';
import { type Draft, draftSchema, EMPTY_DRAFT, type Staged, withStaged } from '../lib/draft';

// oxlint-disable-next-line typescript/explicit-function-return-type -- DraftStore is derived from it
function createDraftStore(name: string) {
  return createStore({
    context: EMPTY_DRAFT,
    on: {
      stage: (draft, { entries }: { entries: Staged[] }): Draft => ({
        ...draft,
        staged: withStaged(draft.staged, entries),
      }),
      /** Resolves conflicts: the user has seen the current sets and chosen their new content. */
      resolve: (draft, { entries }: { entries: Staged[] }): Draft => ({
        ...draft,
        staged: withStaged(draft.staged, entries, { rebase: true }),
      }),
      unstage(draft, { ids }: { ids: string[] }): Draft {
        const gone = new Set(ids);
        const staged = draft.staged.filter(({ set }) => !gone.has(setId(set)));
        return staged.length > 0 ? { ...draft, staged } : EMPTY_DRAFT;
      },
      describe: (draft, { message }: { message: string }): Draft => ({ ...draft, message }),
    },
  }).with(
    persist({
      name,
      merge: (stored, current) => draftSchema.safeParse(stored).data ?? current,
      onError: () =>
        toast('The browser cannot store the draft, so it lasts only until this tab is closed.', { id: name }),
    }),
  );
}

export type DraftStore = ReturnType<typeof createDraftStore>;

const stores = new Map<string, DraftStore>();

/** One store for each user and zone. The key has the zone's ID, so a new zone of the same name starts with no draft. */
export function draftStore(userId: string, zoneId: string): DraftStore {
  const name = `portal.draft.${userId}.${zoneId}`;
  const existing = stores.get(name);
  if (existing) return existing;

  const store = createDraftStore(name);
  stores.set(name, store);
  // Without this, two tabs would overwrite each other's draft.
  window.addEventListener('storage', ({ key }) => void (key === name && rehydrateStore(store)));
  return store;
}

/** Simulates a reload: the next use of a draft reads it from storage. */
export const forgetLoadedDrafts = (): void => stores.clear();
