import { editRecordsRoute } from '@contract/routes/changes';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { Confirmed, Plan } from '@/systems/dns-plans';
import type { ChangeResult, Edit, NewChange } from '../types';

/* This is separate from `dnsRecordsApi`, which is in the entry chunk. Showing the records needs none of these schemas. */

export class RecordChangesApiError extends ApiError {
  override name = 'RecordChangesApiError';
}

const send = createSend(RecordChangesApiError);

export const recordChangesApi = {
  change: (zone: string, body: NewChange, confirmed: Confirmed = {}, signal?: AbortSignal): Promise<ChangeResult> =>
    send(editRecordsRoute, { params: { zone }, body, ...confirmed, signal }),
  preview: async (zone: string, edits: Edit[], signal?: AbortSignal): Promise<Plan> =>
    (await send(editRecordsRoute, { params: { zone }, query: { dryRun: true }, body: { edits }, signal })).plan,
};
