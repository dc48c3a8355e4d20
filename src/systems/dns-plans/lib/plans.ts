import { ApiError } from '@/lib/api/api-error';
import type { Plan, Summary } from '../types';

export const EMPTY_PLAN: Plan = { changes: [], ptr: [], warnings: [], digest: '' };

export const countOf = ({ added, changed, removed }: Summary): number => added + changed + removed;

export const changesNothing = ({ changes, warnings }: Plan): boolean => changes.length + warnings.length === 0;

/** The API did not apply a change, because it no longer does what the preview showed. */
export class OutdatedPreviewError extends ApiError {
  override name = 'OutdatedPreviewError';

  constructor({ mayBeApplied }: { mayBeApplied: boolean }) {
    const message = mayBeApplied
      ? 'Your earlier attempt got no reply, and may have been applied. Nothing more was applied, and the preview is renewed.'
      : 'Something changed after the preview, so nothing was applied. The preview is renewed.';
    super({ status: 409, code: 'CONFLICT', message });
  }
}
