import { JOB_KINDS, JOB_STATES } from '@contract/jobs';
import * as z from 'zod/mini';
import { param, textParam } from '@/lib/routing/url-state';

export const jobsSearchSchema = z.object({
  search: textParam,
  kind: param(z.enum(JOB_KINDS)),
  state: param(z.enum(JOB_STATES)),
});
