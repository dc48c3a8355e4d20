export type { SetDiff, Summary } from '@contract/changes';
export type { Change, ChangeDetail, UndoResult } from '@contract/history';

/** Revert undoes that one change. Restore undoes everything after it. */
export interface Undo {
  kind: 'revert' | 'restore';
  number: number;
}

/** A record's row links to its exact `name`. What the user types is a `namePart`. */
export interface NameFilter {
  name?: string;
  namePart?: string;
}

export interface HistoryFilter extends NameFilter {
  search?: string;
}

/** A zone that is created again under the same name counts its changes from 1 again. */
export interface ChangeId {
  zoneId: string;
  number: number;
}
