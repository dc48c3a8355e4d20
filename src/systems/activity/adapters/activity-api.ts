import { ApiError } from '@/lib/api-error';
import { createHttp } from '@/lib/http';
import { collectionApi } from '@/lib/org-collection';
import { activityEntrySchema } from '../lib/activity-schemas';

class ActivityApiError extends ApiError {}

export const activityApi = { list: collectionApi(createHttp(ActivityApiError), 'activity', activityEntrySchema).list };
