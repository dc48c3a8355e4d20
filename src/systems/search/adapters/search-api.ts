import type { Page } from '@contract/paging';
import { findPlacesRoute, findRecordsRoute } from '@contract/routes/search';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type { FoundRecord, Place } from '../types';

export class SearchApiError extends ApiError {
  override name = 'SearchApiError';
}

const send = createSend(SearchApiError);

export const searchApi = {
  places: async (search: string, signal?: AbortSignal): Promise<Place[]> =>
    (await send(findPlacesRoute, { query: { search }, signal })).items,
  records: (query: ListRequest & { search: string }, signal?: AbortSignal): Promise<Page<FoundRecord>> =>
    send(findRecordsRoute, { query: { ...query, limit: 20 }, signal }),
};
