import * as z from 'zod/mini';
import { actorSchema } from './activity';
import { changeResultSchema, messageSchema, setDiffSchema, summarySchema } from './changes';
import { listQuerySchema } from './paging';
import { text, timestampSchema } from './text';

export const changeSchema = z.object({
  number: z.number(),
  author: actorSchema,
  message: z.string(),
  summary: summarySchema,
  /** Only in a list: the first few record sets that the change touched, as `name type`. */
  firstSets: z.optional(z.array(z.string())),
  requestId: z.string(),
  /** The change request that made this change. */
  changeRequestId: z.optional(z.string()),
  createdAt: timestampSchema,
});
export type Change = z.infer<typeof changeSchema>;

/** A change with one page of its diff. */
export const changeDetailSchema = z.extend(changeSchema, {
  diff: z.array(setDiffSchema),
  nextCursor: z.nullable(z.string()),
});
export type ChangeDetail = z.infer<typeof changeDetailSchema>;

/** `search` matches the names and types of record sets. In a list of changes, it also matches messages and authors. */
export const historyQuerySchema = z.extend(listQuerySchema, {
  /** A record's exact name. */
  name: z.optional(text(1024)),
  /** A part of a record's name. */
  namePart: z.optional(text(1024)),
});
export type HistoryQuery = z.infer<typeof historyQuerySchema>;

export const revertSchema = z.strictObject({ message: z.optional(messageSchema) });

export const restoreSchema = z.extend(revertSchema, {
  number: z.int32('Give the number of a change.'),
  /** From a preview. The restore is refused with 409 if the zone has changed since. */
  revision: z.optional(z.number()),
});
export type Restore = z.infer<typeof restoreSchema>;

export const undoResultSchema = z.extend(changeResultSchema, {
  revision: z.number(),
  warnings: z.optional(z.array(z.string())),
});
export type UndoResult = z.infer<typeof undoResultSchema>;
