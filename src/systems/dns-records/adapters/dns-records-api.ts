import { MOST_PER_PAGE, type Page } from '@contract/paging';
import { listRecordsRoute } from '@contract/routes/records';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type { RecordFilter, RecordSet, SetKey } from '../types';

export class DnsRecordsApiError extends ApiError {
  override name = 'DnsRecordsApiError';
}

const send = createSend(DnsRecordsApiError);
/** A small first page is painted sooner. Later pages are large, so loading or refetching a long list takes fewer requests. */
const PAGE_SIZE = { first: 100, later: MOST_PER_PAGE };

export const dnsRecordsApi = {
  list: (zone: string, query: ListRequest & RecordFilter, signal?: AbortSignal): Promise<Page<RecordSet>> =>
    send(listRecordsRoute, {
      params: { zone },
      query: { ...query, limit: query.cursor ? PAGE_SIZE.later : PAGE_SIZE.first },
      signal,
    }),

  async find(zone: string, { name, type }: SetKey, signal?: AbortSignal): Promise<RecordSet | null> {
    const { items } = await send(listRecordsRoute, { params: { zone }, query: { name, type }, signal });
    return items[0] ?? null;
  },
};
