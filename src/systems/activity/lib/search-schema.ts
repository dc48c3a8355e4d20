import { RESOURCE_KINDS } from '@contract/activity';
import * as z from 'zod/mini';
import { param, textParam } from '@/lib/routing/url-state';

/** A day in the browser's time zone. */
const dayParam = param(z.iso.date().check(z.regex(/^[1-8]/)));

export const activitySearchSchema = z.object({
  search: textParam,
  actor: textParam,
  resource: textParam,
  zone: textParam,
  kind: param(z.enum(RESOURCE_KINDS)),
  from: dayParam,
  to: dayParam,
});
