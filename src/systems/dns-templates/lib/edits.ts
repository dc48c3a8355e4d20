import { isEqual, union } from 'es-toolkit';
import type { TemplateSource } from '../types';

export const changedFields = (before: TemplateSource, after: TemplateSource): string[] =>
  union(Object.keys(before), Object.keys(after)).filter((field) => !isEqual(before[field], after[field]));

/** Makes the changes from `opened` to `mine` in someone else's version. The records count as one field. */
export const withMyChanges = (
  opened: TemplateSource,
  mine: TemplateSource,
  theirs: TemplateSource,
): TemplateSource => ({
  ...theirs,
  ...Object.fromEntries(changedFields(opened, mine).map((field) => [field, mine[field]])),
});
