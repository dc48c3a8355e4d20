import { groupBy } from 'es-toolkit';
import type { ImportResult } from '../types';

/** How many warnings and how many skipped records are kept for each file. */
const NOTES_SHOWN = 20;

/** What is kept of a file's preview or result. The diffs of hundreds of files would use too much memory. */
export interface FileReport extends Pick<ImportResult, 'format' | 'hasAmbiguousTargets' | 'offersAliases'> {
  zone: string;
  sets: number;
  skipped: number;
  warnings: number;
  notes: string[];
}

export type BulkFile = {
  id: number;
  file: File;
  /** The zone's name, if the user has corrected it. */
  zone?: string;
} & (
  | { state: 'unread'; report?: never }
  | { state: 'unreadable'; report?: never; error: unknown }
  | { state: 'ready' | 'created'; report: FileReport }
  | { state: 'failed'; report: FileReport; error: unknown }
);

export function reportOf(result: ImportResult): FileReport {
  const { zone = '', format, summary, skipped, warnings, subzones, hasAmbiguousTargets, offersAliases } = result;
  const general = [
    subzones && 'This zone also changes a parent zone or a subzone. To see how, import this file by itself.',
    result.offersEncodings && 'The file is not Unicode. To choose its encoding, import this file by itself.',
  ].filter((note) => typeof note === 'string');
  const isCut = warnings.length > NOTES_SHOWN || skipped.length > NOTES_SHOWN;
  return {
    zone,
    format,
    hasAmbiguousTargets,
    offersAliases,
    sets: summary.added + summary.changed,
    skipped: skipped.length,
    warnings: general.length + warnings.length,
    notes: [
      ...general,
      ...warnings.slice(0, NOTES_SHOWN).map(({ line, message }) => `Line ${line}: ${message}`),
      ...skipped
        .slice(0, NOTES_SHOWN)
        .map(({ line, name, type, reason }) => `Line ${line}: ${name} ${type} is skipped. ${reason}`),
      ...(isCut ? [`Only the first ${NOTES_SHOWN} warnings and skipped records are listed.`] : []),
    ],
  };
}

export const hasFailed = ({ state }: BulkFile): boolean => state === 'unreadable' || state === 'failed';

/** Groups files by the number of labels in their zone's name, fewest first. A parent then precedes its subzones. */
export const parentsFirst = (files: BulkFile[]): BulkFile[][] =>
  // An object lists its integer keys in ascending order.
  Object.values(groupBy(files, ({ report }) => report?.zone.split('.').length ?? 0));
