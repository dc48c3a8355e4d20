import type { Page } from '@contract/paging';
import { getChangeRoute, listChangesRoute, restoreZoneRoute, revertChangeRoute } from '@contract/routes/history';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import { idempotently } from '@/lib/api/request-identity';
import type { ListRequest } from '@/lib/query/paging';
import type { Change, ChangeDetail, HistoryFilter, Undo, UndoResult } from '../types';

export class DnsHistoryApiError extends ApiError {
  override name = 'DnsHistoryApiError';
}

const send = createSend(DnsHistoryApiError);
/** Undoing a large import takes as long as the import did. */
const timeout = 5 * 60_000;

interface UndoRequest {
  revision?: number;
  query?: { dryRun: true };
  headers?: Record<string, string>;
  signal: AbortSignal | undefined;
}

function sendUndo(zone: string, { kind, number }: Undo, { revision, ...request }: UndoRequest): Promise<UndoResult> {
  return kind === 'revert'
    ? send(revertChangeRoute, { params: { zone, number: String(number) }, body: {}, timeout, ...request })
    : send(restoreZoneRoute, { params: { zone }, body: { number, revision }, timeout, ...request });
}

export const dnsHistoryApi = {
  list: (zone: string, query: ListRequest & HistoryFilter, signal?: AbortSignal): Promise<Page<Change>> =>
    send(listChangesRoute, { params: { zone }, query, signal }),
  get: (
    zone: string,
    number: number,
    query: ListRequest & HistoryFilter,
    signal?: AbortSignal,
  ): Promise<ChangeDetail> => send(getChangeRoute, { params: { zone, number: String(number) }, query, signal }),
  preview: (zone: string, undo: Undo, signal?: AbortSignal): Promise<UndoResult> =>
    sendUndo(zone, undo, { query: { dryRun: true }, signal }),
  /** `revision` comes from the preview. The API refuses a restore if the zone has changed since then. */
  undo: (zone: string, undo: Undo, revision?: number, signal?: AbortSignal): Promise<UndoResult> =>
    idempotently([zone, undo, revision], (headers) => sendUndo(zone, undo, { revision, headers, signal })),
};
