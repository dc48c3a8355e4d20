import type { Page } from '@contract/paging';
import { getChangeRoute, listChangesRoute, restoreZoneRoute, revertChangeRoute } from '@contract/routes/history';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type { Confirmed, Plan } from '@/systems/dns-plans';
import type { Change, ChangeDetail, HistoryFilter, Undo, UndoResult } from '../types';

export class DnsHistoryApiError extends ApiError {
  override name = 'DnsHistoryApiError';
}

const send = createSend(DnsHistoryApiError);
/** Undoing a large import takes as long as the import did. */
const timeout = 5 * 60_000;

export const dnsHistoryApi = {
  list: (zone: string, query: ListRequest & HistoryFilter, signal?: AbortSignal): Promise<Page<Change>> =>
    send(listChangesRoute, { params: { zone }, query, signal }),
  get: (
    zone: string,
    number: number,
    query: ListRequest & HistoryFilter,
    signal?: AbortSignal,
  ): Promise<ChangeDetail> => send(getChangeRoute, { params: { zone, number: String(number) }, query, signal }),
  async preview(zone: string, { kind, number }: Undo, signal?: AbortSignal): Promise<Plan> {
    const dryRun = { query: { dryRun: true }, timeout, signal } as const;
    const { plan } = await (kind === 'revert'
      ? send(revertChangeRoute, { params: { zone, number: String(number) }, body: {}, ...dryRun })
      : send(restoreZoneRoute, { params: { zone }, body: { number }, ...dryRun }));
    return plan;
  },
  undo: (zone: string, { kind, number }: Undo, confirmed: Confirmed, signal?: AbortSignal): Promise<UndoResult> =>
    kind === 'revert'
      ? send(revertChangeRoute, { params: { zone, number: String(number) }, body: {}, ...confirmed, timeout, signal })
      : send(restoreZoneRoute, { params: { zone }, body: { number }, ...confirmed, timeout, signal }),
};
