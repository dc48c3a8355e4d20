import type * as z from 'zod/mini';
import type { activitySearchSchema } from './lib/search-schema';

export type { ActivityEntry } from '@contract/activity';
export type ActivityFilter = z.infer<typeof activitySearchSchema>;
