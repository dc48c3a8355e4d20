import type { ImportMode, ImportQuery, ImportResult } from '@contract/imports';
import type { Plan } from '@/systems/dns-plans';

export type { ExportFormat, ImportMode, ImportResult, TableColumn } from '@contract/imports';
export type { Transfer, Transferred } from '@contract/transfers';

/** How the API reads a file. */
export type ReadOptions = Partial<Pick<ImportQuery, 'absoluteTargets' | 'aliases' | 'encoding' | 'columns'>>;

export interface ImportRequest {
  /** The file's raw bytes. The API detects their format and their encoding. */
  bytes: ArrayBuffer;
  /** Empty for a new zone that takes its name from the file's content, or else from `fileName`. */
  zone: string;
  fileName?: string;
  /** The import creates the zone. */
  isNew: boolean;
  mode: ImportMode;
  options: ReadOptions;
}

/** The plan of an import, with how its file was read and what the file alone changes. */
export type ImportPlan = Plan & { file: ImportResult };
