import { type PagedOptions, pagedOptions } from '@/lib/paging';
import { type Options, options } from '@/lib/query-options';
import { searchApi } from '../adapters/search-api';
import type { FoundRecord, Place } from '../types';
import { searchKeys } from './query-keys';

/* Results span every scope, so no write or event outdates them. They are not kept. */

export const placesOptions = (search: string): Options<Place[]> => ({
  ...options(searchKeys.places(search), (signal) => searchApi.places(search, signal)),
  gcTime: 0,
});

export const foundRecordsOptions = (search: string): PagedOptions<FoundRecord> => ({
  ...pagedOptions(searchKeys.records(search), (cursor, signal) => searchApi.records({ search, cursor }, signal)),
  gcTime: 0,
});
