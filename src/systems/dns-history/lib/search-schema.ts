import * as z from 'zod/mini';
import { listSearchSchema, textParam } from '@/lib/routing/url-state';

export const historySearchSchema = z.extend(listSearchSchema, { name: textParam, namePart: textParam });
