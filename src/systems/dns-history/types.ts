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

/** A zone that is created again under the same name counts its changes from 1 again. */
export interface ChangeId {
  zoneId: string;
  number: number;
}
