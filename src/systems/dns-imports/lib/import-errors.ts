import type { ErrorDetail } from '@contract/errors';
import { ApiError } from '@/lib/api/api-error';

export const detailsOf = (error: unknown): ErrorDetail[] => (error instanceof ApiError ? error.details : []);

export const fieldError = (error: unknown, name: string): string | undefined =>
  detailsOf(error).find(({ field }) => field === name)?.message;

/** A sample cell of each column, if the API refused a table because its columns are unclear. Otherwise empty. */
export const columnSamples = (error: unknown): string[] =>
  detailsOf(error)
    .filter(({ field }) => /^column \d+$/.test(field))
    .map(({ message }) => message);

/** The zones of a refused file, if it has records of several. Otherwise empty. */
export const zonesIn = (error: unknown): string[] => fieldError(error, 'zones')?.split(' ') ?? [];
