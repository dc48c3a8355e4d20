import { groupBy } from 'es-toolkit';
import type { ImportResult, ReadOptions } from '../types';
import { zonesIn } from './import-errors';

/** How many warnings and how many skipped records are kept for each file. */
const NOTES_SHOWN = 20;

/** What is kept of a file's preview or result. The diffs of hundreds of files would use too much memory. */
export interface FileReport extends Pick<ImportResult, 'format' | 'zones' | 'hasAmbiguousTargets' | 'offersAliases'> {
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
  /** Set if this is one of several zones from the same file. It has the options that only this file is read with. */
  part?: ReadOptions;
} & (
  | { state: 'unread'; report?: never }
  | { state: 'unreadable'; report?: never; error: unknown }
  | { state: 'ready' | 'created'; report: FileReport }
  | { state: 'failed'; report: FileReport; error: unknown }
);

/** For a part of a file, the records of the file's other zones do not count as skipped. */
export function reportOf(result: ImportResult, isPart: boolean): FileReport {
  const { zone = '', format, summary, warnings, subzones, hasAmbiguousTargets, offersAliases } = result;
  const skipped = result.skipped.filter((record) => !isPart || !record.zone);
  const general = [
    subzones && 'This zone also changes a parent zone or a subzone. To see how, import this file by itself.',
    result.offersEncodings && 'The file is not Unicode. To choose its encoding, import this file by itself.',
  ].filter((note) => typeof note === 'string');
  const isCut = warnings.length > NOTES_SHOWN || skipped.length > NOTES_SHOWN;
  return {
    zone,
    format,
    zones: isPart ? undefined : result.zones,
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

/** The zones that a file could be split into. */
export const zonesOf = (entry: BulkFile): string[] =>
  entry.part || entry.state === 'created'
    ? []
    : (entry.report?.zones ?? ('error' in entry ? zonesIn(entry.error) : []));

/** Tells the zones of one file apart. */
export const labelOf = ({ file, zone, part }: BulkFile): string =>
  part && zone ? `${zone} in ${file.name}` : file.name;

export const hasFailed = ({ state }: BulkFile): boolean => state === 'unreadable' || state === 'failed';

/** Groups files by the number of labels in their zone's name, fewest first. A parent then precedes its subzones. */
export const parentsFirst = (files: BulkFile[]): BulkFile[][] =>
  // An object lists its integer keys in ascending order.
  Object.values(groupBy(files, ({ report }) => report?.zone.split('.').length ?? 0));
