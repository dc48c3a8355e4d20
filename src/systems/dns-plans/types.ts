import type { QueryKey } from '@tanstack/react-query';
import type { PlanPreview } from '@contract/changes';
import type { WriteHeaders } from '@/lib/api/request-identity';

export type { Summary } from '@contract/changes';

/** Everything that a change would do, in every zone. */
export type Plan = PlanPreview;

/** Spread this into a request, and the API applies it once, and only if it still does what the preview showed. */
export interface Confirmed {
  query?: { digest: string };
  headers?: WriteHeaders;
}

/** A change that the user sees before it is applied. `Input` is what the user adds to it then, such as a message. */
export interface PlannedChange<Preview extends Plan, Result, Input = void> {
  /** A new preview is fetched when this changes. */
  key?: unknown;
  /** A dry run that was already made, by the form of an earlier step. */
  checked?: Preview;
  /** False while there is nothing to preview. */
  enabled?: boolean;
  preview: (signal: AbortSignal) => Promise<Preview>;
  apply: (confirmed: Confirmed, input: Input, preview: Preview) => Promise<Result>;
  onApplied?: (result: Result) => unknown;
  invalidates?: QueryKey[];
}
