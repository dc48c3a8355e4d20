import { sameContent, setId } from '@contract/dns/record-sets';
import { recordSetSchema } from '@contract/records';
import * as z from 'zod/mini';
import type { ChangeResult, Edit, RecordSet, SetData } from '../types';

const stagedSchema = z.object({
  /** The set as it should become. No values means "delete". */
  set: z.omit(recordSetSchema, { version: true, readOnly: true }),
  /** The set as it was when it was first staged, or null if there was none. */
  base: z.nullable(recordSetSchema),
});
export type Staged = z.infer<typeof stagedSchema>;

/** As it is kept in the browser's storage, so its fields may only ever be added to. */
export const draftSchema = z.object({ staged: z.array(stagedSchema), message: z.string() });
export type Draft = z.infer<typeof draftSchema>;

export const EMPTY_DRAFT: Draft = { staged: [], message: '' };

const changesNothing = ({ set, base }: Staged): boolean => (base ? sameContent(set, base) : set.values.length === 0);

/** A set that is staged again keeps its first base, unless that is being replaced on purpose after a conflict. */
export function withStaged(staged: Staged[], more: Staged[], { rebase = false } = {}): Staged[] {
  const byId = new Map(staged.map((entry) => [setId(entry.set), entry]));
  for (const { set, base } of more) {
    const earlier = rebase ? undefined : byId.get(setId(set));
    // Parsing drops whatever else a row carried.
    byId.set(setId(set), stagedSchema.parse({ set, base: earlier ? earlier.base : base }));
  }
  return [...byId.values()].filter((entry) => !changesNothing(entry));
}

export const editOf = ({ set: { name, type, ttl, values, comment }, base }: Staged): Edit => ({
  name,
  type,
  ttl,
  values,
  comment,
  baseVersion: base?.version ?? null,
});

export const diffOf = ({ set, base }: Staged): ChangeResult['diff'][number] => ({
  name: set.name,
  type: set.type,
  before: base,
  after: set.values.length > 0 ? set : null,
});

export const markOf = ({ set, base }: Staged): 'new' | 'edited' | 'deleted' =>
  !base ? 'new' : set.values.length > 0 ? 'edited' : 'deleted';

/** Stages `set` in the place of a row, which is its base unless the draft already has another. */
export const over = (row: RecordSet | undefined, set: SetData): Staged => ({ set, base: row ?? null });
