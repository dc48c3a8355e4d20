export type { SetDiff, Summary } from '@contract/changes';
export type { Change, ChangeDetail, UndoResult } from '@contract/history';

/** Revert undoes that one change. Restore undoes everything after it. */
export interface Undo {
  kind: 'revert' | 'restore';
  number: number;
}

export interface HistoryFilter {
  search?: string;
  name?: string;
}
