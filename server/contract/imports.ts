import * as z from 'zod/mini';
import { changeResultSchema, messageSchema, planQuerySchema } from './changes';
import { flagSchema } from './paging';
import { subzonePlanSchema } from './subzones';
import { zoneNameSchema } from './zones';

const importModeSchema = z.enum(['merge', 'replace'], 'Use merge or replace.');
export type ImportMode = z.infer<typeof importModeSchema>;

/** The code pages that a file which is not Unicode can be read in. */
// prettier-ignore
export const LEGACY_ENCODINGS = [
  'windows-1252', 'windows-1250', 'windows-1251', 'windows-1253', 'windows-1254', 'windows-1255', 'windows-1256',
  'windows-1257', 'iso-8859-2', 'iso-8859-15', 'koi8-r', 'macintosh', 'shift_jis', 'euc-jp', 'euc-kr', 'gbk', 'big5',
] as const;

/** What a column of a table can contain. `-` ignores the column. */
export const TABLE_COLUMNS = [
  'name',
  'type',
  'value',
  'ttl',
  'priority',
  'weight',
  'port',
  'comment',
  'zone',
  'status',
  'disabled',
  '-',
] as const;
export type TableColumn = (typeof TABLE_COLUMNS)[number];

const isTableColumn = (word: string): word is TableColumn => TABLE_COLUMNS.some((column) => column === word);

/** Returns undefined unless the list has a name, a type and a value, and repeats no column other than `-`. */
export function readColumns(list: string): TableColumn[] | undefined {
  const words = list.split(',').map((word) => word.trim().toLowerCase());
  if (!words.every(isTableColumn)) return undefined;
  const used = words.filter((word) => word !== '-');
  const isComplete = (['name', 'type', 'value'] as const).every((column) => used.includes(column));
  return isComplete && new Set(used).size === used.length ? words : undefined;
}

const columnsSchema = z
  .string()
  .check(
    z.refine(
      (list) => readColumns(list) !== undefined,
      'List the columns in order, such as name,type,-,value,ttl. Use name, type and value once each. You can add ttl, priority, weight, port, comment, zone, status and disabled, and - for a column to ignore.',
    ),
  );

const fileOptions = {
  ...planQuerySchema.shape,
  absoluteTargets: flagSchema,
  aliases: flagSchema,
  encoding: z.optional(z.enum(LEGACY_ENCODINGS, `Use one of ${LEGACY_ENCODINGS.join(', ')}.`)),
  /**
   * The columns of a table, in order. A table whose columns are unclear is refused with a detail for the field
   * `columns`, and a detail `column N` with a sample cell for each column, counted from 1.
   */
  columns: z.optional(columnsSchema),
  message: z.optional(messageSchema),
};

export const importQuerySchema = z.strictObject({
  ...fileOptions,
  mode: z._default(importModeSchema, 'merge'),
  /** From a preview. The import is refused with 409 if the zone has changed since. */
  revision: z.optional(z.coerce.number('Give the revision of a preview.')),
});
export type ImportQuery = z.infer<typeof importQuerySchema>;

export const zoneFromFileQuerySchema = z.strictObject({
  ...fileOptions,
  /** If omitted, the name is taken from the file's content, or else from `fileName`. */
  name: z.optional(zoneNameSchema),
  fileName: z.optional(z.string().check(z.maxLength(1000, 'Use at most 1,000 characters.'))),
});
export type ZoneFromFileQuery = z.infer<typeof zoneFromFileQuerySchema>;

/**
 * The diff of a large change shows this many added record sets, this many changed and this many removed. The summary
 * counts them all.
 */
export const DIFF_SAMPLE = 1000;

export const importResultSchema = z.extend(changeResultSchema, {
  /** The name of the zone. */
  zone: z.optional(z.string()),
  /** The format that the file was read in, as a label such as “Route 53 JSON”. */
  format: z.optional(z.string()),
  /**
   * Set if the file has records of several zones, and can be sent once for each of them. A refusal lists them too, with
   * spaces between them, in a detail for the field `zones`.
   */
  zones: z.optional(z.array(z.string())),
  /** A record that is skipped because it belongs to another of the file's `zones` names that zone. */
  skipped: z.array(
    z.object({
      line: z.number(),
      name: z.string(),
      type: z.string(),
      reason: z.string(),
      zone: z.optional(z.string()),
    }),
  ),
  warnings: z.array(z.object({ line: z.number(), message: z.string() })),
  hasAmbiguousTargets: z.boolean(),
  /** Whether the options `aliases` and `encoding` would change the result. */
  offersAliases: z.optional(z.boolean()),
  offersEncodings: z.optional(z.boolean()),
  /** The revision of the zone that the file was compared with. */
  revision: z.number(),
  /** For the preview of a new zone: what creating it moves or delegates, before the file is applied. */
  subzones: z.optional(subzonePlanSchema),
});
export type ImportResult = z.infer<typeof importResultSchema>;

export const exportQuerySchema = z.strictObject({
  format: z._default(z.enum(['zone', 'csv'], 'Use zone or csv.'), 'zone'),
});
export type ExportFormat = z.infer<typeof exportQuerySchema>['format'];
