import { setId } from '@contract/dns/record-sets';
import { useSelector } from '@xstate/store-react';
import { useMemo } from 'react';
import { useCurrentZone } from '@/systems/dns-zones';
import { useUser } from '@/systems/session';
import type { Draft, Staged } from '../lib/draft';
import { type DraftStore, draftStore } from '../stores/draft-store';

export interface DraftView extends Draft {
  byId: Map<string, Staged>;
  send: DraftStore['trigger'];
}

/** The signed-in user's draft of the current zone. */
export function useDraft(): DraftView {
  const store = draftStore(useUser().id, useCurrentZone().id);
  const draft = useSelector(store, ({ context }) => context);
  const byId = useMemo(() => new Map(draft.staged.map((entry) => [setId(entry.set), entry])), [draft.staged]);
  return { ...draft, byId, send: store.trigger };
}
