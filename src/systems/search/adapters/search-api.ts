import type { Page } from '@contract/paging';
import { ApiError } from '@/lib/api-error';
import { createHttp } from '@/lib/http';
import type { ListRequest } from '@/lib/paging';
import { foundPageSchema, placesSchema } from '../lib/search-schemas';
import type { FoundRecord, Place } from '../types';

class SearchApiError extends ApiError {}

const http = createHttp(SearchApiError);

export const searchApi = {
  places: async (search: string, signal?: AbortSignal): Promise<Place[]> =>
    (await http.get('search/places', placesSchema, { query: { search }, signal })).items,
  records: (query: ListRequest, signal?: AbortSignal): Promise<Page<FoundRecord>> =>
    http.get('search/records', foundPageSchema, { query: { ...query, limit: 20 }, signal }),
};
