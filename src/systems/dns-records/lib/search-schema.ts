import { recordTypeSchema } from '@contract/records';
import * as z from 'zod/mini';
import { param, textParam } from '@/lib/routing/url-state';

export const recordsSearchSchema = z.object({
  search: textParam,
  type: param(recordTypeSchema),
  panel: textParam,
  /** The set whose panel is open, as its name and type. */
  record: textParam,
});
