import type { NewRequest, RequestPart, RequestState } from '@contract/change-requests';

export type {
  Attention,
  ChangeRequest,
  Decision,
  EntryKind,
  NewRequest,
  RequestAction,
  RequestEntry,
  RequestPart,
  RequestPatch,
  RequestPreview,
  RequestState,
  RequestStep,
  RequestSummary,
} from '@contract/change-requests';
export type { Edit, SetDiff, Summary } from '@contract/changes';
export type { Operation, Proposal, ZoneEdits } from '@contract/proposals';

export interface RequestFilter {
  search?: string;
  state?: RequestState;
  toReview?: 'true';
}

export type Timing = Pick<NewRequest, 'applyAt' | 'confirmWithin' | 'lowerTtl'>;

/** A record set's diff. While the request can be updated, it also has the set's current state. */
export type RequestDiff = RequestPart['diff'][number];
export type { PendingEdit } from '@contract/routes/pending-edits';
