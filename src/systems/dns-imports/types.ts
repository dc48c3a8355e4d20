import type { ImportMode } from '@contract/imports';

export type { ImportMode, ImportResult } from '@contract/imports';

export interface ImportRequest {
  /** A file's bytes as they are, since only the API decides on their encoding. */
  bytes: ArrayBuffer;
  zone: string;
  /** The zone is to be created from the file. */
  isNew: boolean;
  mode: ImportMode;
  absoluteTargets: boolean;
}
