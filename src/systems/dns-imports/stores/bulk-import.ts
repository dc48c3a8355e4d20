import { createStoreLogic } from '@xstate/store';
import { validationError } from '@/lib/api/api-error';
import type { BulkFile, FileReport } from '../lib/bulk-files';
import type { ReadOptions } from '../types';

export type Task = 'previewing' | 'creating';

export interface BulkImport {
  files: BulkFile[];
  nextId: number;
  /** These apply to every file. */
  options: ReadOptions;
  /** Set while requests are being sent. */
  run?: { task: Task; total: number; done: number; isStopping: boolean; isRateLimited: boolean };
  /** Why the last run stopped by itself. */
  error?: unknown;
}

const unread = ({ id, file, zone, part }: Pick<BulkFile, 'id' | 'file' | 'zone' | 'part'>): BulkFile => ({
  id,
  file,
  zone,
  part,
  state: 'unread',
});

const isSameFile = (a: File, b: File): boolean =>
  a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;

/** Records the outcome of one file. */
const withOutcome = (state: BulkImport, id: number, change: (file: BulkFile) => BulkFile): BulkImport | undefined =>
  state.run && {
    ...state,
    files: state.files.map((file) => (file.id === id ? { ...change(file), zone: file.zone, part: file.part } : file)),
    run: { ...state.run, done: state.run.done + 1 },
  };

/** A transition that returns nothing is not allowed. The list and the options cannot be changed during a run. */
export const bulkImport = createStoreLogic({
  context: (): BulkImport => ({ files: [], nextId: 0, options: {} }),
  on: {
    added(state, { files }: { files: File[] }): BulkImport | undefined {
      if (state.run) return undefined;
      // A file that is chosen again replaces its earlier version, unless that zone has been created.
      const names = new Set(files.map(({ name }) => name));
      const kept = state.files.filter((entry) => entry.state === 'created' || !names.has(entry.file.name));
      const isNew = (file: File): boolean => !kept.some((entry) => isSameFile(entry.file, file));
      const added = files.filter(isNew).map((file, index) => unread({ id: state.nextId + index, file }));
      return { ...state, files: [...kept, ...added], nextId: state.nextId + files.length };
    },

    /** Lists a file once for each of its zones, in place of its one entry. */
    split(
      state,
      { file, zones, options }: { file: File; zones: string[]; options: ReadOptions },
    ): BulkImport | undefined {
      if (state.run) return undefined;
      const kept = state.files.filter((entry) => entry.file !== file);
      const parts = zones.map((zone, index) => unread({ id: state.nextId + index, file, zone, part: options }));
      return { ...state, files: [...kept, ...parts], nextId: state.nextId + zones.length };
    },

    removed: (state, { id }: { id: number }): BulkImport | undefined =>
      state.run ? undefined : { ...state, files: state.files.filter((file) => file.id !== id) },

    renamed: (state, { id, zone }: { id: number; zone: string }): BulkImport | undefined =>
      state.run
        ? undefined
        : { ...state, files: state.files.map((file) => (file.id === id ? unread({ ...file, zone }) : file)) },

    optionsChanged: (state, { change }: { change: ReadOptions }): BulkImport | undefined =>
      state.run
        ? undefined
        : {
            ...state,
            options: { ...state.options, ...change },
            files: state.files.map((file) => (file.state === 'created' ? file : unread(file))),
          },

    started: (state, { task, total }: { task: Task; total: number }): BulkImport | undefined =>
      state.run
        ? undefined
        : { ...state, error: undefined, run: { task, total, done: 0, isStopping: false, isRateLimited: false } },

    previewed(state, { id, report }: { id: number; report: FileReport }): BulkImport | undefined {
      const other = state.files.find((file) => file.report?.zone === report.zone);
      const error =
        other &&
        validationError(
          `${other.file.name} is also a file for ${report.zone}. Remove one of them, or change its zone’s name.`,
        );
      return withOutcome(state, id, ({ file }) =>
        error ? { id, file, state: 'unreadable', error } : { id, file, state: 'ready', report },
      );
    },

    created: (state, { id, report }: { id: number; report: FileReport }): BulkImport | undefined =>
      withOutcome(state, id, ({ file }) => ({ id, file, state: 'created', report })),

    failed: (state, { id, error }: { id: number; error: unknown }): BulkImport | undefined =>
      withOutcome(state, id, ({ file, report }) =>
        report ? { id, file, state: 'failed', report, error } : { id, file, state: 'unreadable', error },
      ),

    waited: (state, { isRateLimited }: { isRateLimited: boolean }): BulkImport | undefined =>
      state.run && { ...state, run: { ...state.run, isRateLimited } },

    stopRequested: (state): BulkImport | undefined =>
      state.run && { ...state, run: { ...state.run, isStopping: true } },

    ended: (state, { error }: { error?: unknown }): BulkImport => ({ ...state, run: undefined, error }),
  },
});
