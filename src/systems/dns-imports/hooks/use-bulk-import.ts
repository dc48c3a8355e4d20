import { useMutation } from '@tanstack/react-query';
import { useSelector, useStore } from '@xstate/store-react';
import { useEffect, useRef } from 'react';
import { hasStatus, isUnreachable } from '@/lib/api/api-error';
import { useIdempotency } from '@/lib/api/request-identity';
import { reportError } from '@/lib/monitoring/monitoring';
import type { ProjectScope } from '@/lib/query/scope';
import { keysAffectedByDelegation } from '@/systems/dns-zones';
import { dnsImportsApi } from '../adapters/dns-imports-api';
import { type BulkFile, parentsFirst, reportOf } from '../lib/bulk-files';
import { readFile } from '../lib/read-file';
import { runQueue } from '../lib/run-queue';
import { type BulkImport, bulkImport, type Task } from '../stores/bulk-import';
import type { ImportRequest, ReadOptions } from '../types';

export interface BulkImportViewModel extends BulkImport {
  /** Adds files, and previews them. */
  add: (files: File[]) => Promise<void>;
  /** Previews a file once for each of these zones. `options` apply only to this file. */
  split: (file: File, zones: string[], options?: ReadOptions) => Promise<void>;
  remove: (id: number) => void;
  /** Gives a file's zone another name, and previews it again. An empty name is taken from the file. */
  rename: (id: number, zone: string) => Promise<void>;
  setOptions: (change: ReadOptions) => Promise<void>;
  /** Previews the files in this state. */
  preview: (state: 'unread' | 'unreadable') => Promise<void>;
  /** Creates the zones of the files in this state. */
  create: (state: 'ready' | 'failed') => Promise<void>;
  stop: () => void;
}

/** These errors are not about one file, and the next file would get them too. */
const affectsEveryFile = (error: unknown): boolean =>
  hasStatus(error, 429) || hasStatus(error, 401) || isUnreachable(error);

/** Creates a zone from each of many files. */
export function useBulkImport(scope: ProjectScope): BulkImportViewModel {
  const store = useStore(bulkImport);
  const state = useSelector(store, ({ context }) => context);
  const idempotently = useIdempotency();
  const stopper = useRef<AbortController>(undefined);
  useEffect(() => () => stopper.current?.abort(), []);

  async function send(task: Task, { id, file, zone, part, report }: BulkFile): Promise<void> {
    try {
      const request: ImportRequest = {
        bytes: await readFile(file),
        zone: report?.zone ?? zone ?? '',
        fileName: file.name,
        isNew: true,
        mode: 'merge',
        options: { ...part, ...store.getSnapshot().context.options },
      };
      if (task === 'previewing')
        store.trigger.previewed({
          id,
          report: reportOf((await dnsImportsApi.preview(scope, request)).file, Boolean(part)),
        });
      else {
        // There is no digest, because creating a parent zone changes what its subzones' files do.
        const result = await idempotently([id, request], (headers) => dnsImportsApi.apply(scope, request, { headers }));
        store.trigger.created({ id, report: reportOf(result, Boolean(part)) });
      }
    } catch (error) {
      if (affectsEveryFile(error)) throw error;
      reportError(error);
      store.trigger.failed({ id, error });
    }
  }

  function sendAll(task: Task, files: BulkFile[], signal: AbortSignal): Promise<void> {
    return runQueue({
      batches: parentsFirst(files),
      work: (file) => send(task, file),
      signal,
      onWait: (isRateLimited) => store.trigger.waited({ isRateLimited }),
    });
  }

  // A whole run is one mutation, so it invalidates once. Live updates also wait until it ends.
  const { mutateAsync: previewAll } = useMutation({ mutationFn: (work: () => Promise<void>) => work() });
  const { mutateAsync: createAll } = useMutation({
    mutationFn: (work: () => Promise<void>) => work(),
    meta: { invalidates: keysAffectedByDelegation(scope) },
  });

  async function run(task: Task, inState: BulkFile['state']): Promise<void> {
    const { context } = store.getSnapshot();
    const files = context.files.filter((file) => file.state === inState);
    if (context.run || files.length === 0) return;
    store.trigger.started({ task, total: files.length });
    stopper.current = new AbortController();
    const { signal } = stopper.current;
    await (task === 'creating' ? createAll : previewAll)(() => sendAll(task, files, signal)).then(
      () => store.trigger.ended({}),
      (error: unknown) => store.trigger.ended({ error }),
    );
  }

  return {
    ...state,
    add(files) {
      store.trigger.added({ files });
      return run('previewing', 'unread');
    },
    split(file, zones, options = {}) {
      store.trigger.split({ file, zones, options });
      return run('previewing', 'unread');
    },
    remove: (id) => store.trigger.removed({ id }),
    rename(id, zone) {
      store.trigger.renamed({ id, zone });
      return run('previewing', 'unread');
    },
    setOptions(change) {
      store.trigger.optionsChanged({ change });
      return run('previewing', 'unread');
    },
    preview: (inState) => run('previewing', inState),
    create: (inState) => run('creating', inState),
    stop() {
      store.trigger.stopRequested();
      stopper.current?.abort();
    },
  };
}
