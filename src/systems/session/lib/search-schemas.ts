import * as z from 'zod/mini';
import { param, textParam } from '@/lib/routing/url-state';

export const resetSearchSchema = z.object({ token: textParam });

/** Only this app's paths. Browsers strip tabs and line breaks, then treat `//host` and `/\host` as other sites. */
export const returnSearchSchema = z.object({
  next: param(z.string().check(z.regex(/^\/(?![/\\])[^\s\\]*$/))),
  error: textParam,
});
