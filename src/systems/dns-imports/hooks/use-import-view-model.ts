import { useMutation } from '@tanstack/react-query';
import { useSelector, useStore } from '@xstate/store-react';
import { readColumns } from '@contract/imports';
import { guessZoneName } from '@contract/zone-file/guess-zone-name';
import { zoneNameSchema } from '@contract/zones';
import { validationError } from '@/lib/api/api-error';
import type { ProjectScope } from '@/lib/query/scope';
import { dnsImportsApi } from '../adapters/dns-imports-api';
import { readFile } from '../lib/read-file';
import { columnsIn, importWizard, type Source, type Wizard } from '../stores/import-wizard';
import type { ImportRequest, ImportResult, ReadOptions, Transfer } from '../types';

export interface ImportViewModel extends Wizard {
  isNew: boolean;
  edit: (change: Partial<Source>) => void;
  chooseFile: (file: File) => Promise<void>;
  preview: () => Promise<void>;
  /** Previews the same file again, with other options. */
  setOptions: (change: ReadOptions) => Promise<void>;
  back: () => void;
  finish: (result: ImportResult) => void;
}

const encode = (text: string): ArrayBuffer => new TextEncoder().encode(text).buffer;

function zoneIn({ file, text }: Source): string {
  // Only the API can read these formats, so it finds the zone's name in them.
  if (/\.(csv|tsv|json|ya?ml)$/i.test(file?.name ?? '')) return '';
  return guessZoneName(new Uint8Array(file?.bytes ?? encode(text)), file?.name) ?? '';
}

function readName(typed: string): string {
  const name = zoneNameSchema.safeParse(typed);
  if (!name.success) throw validationError(name.error.issues[0]?.message ?? '', 'name');
  return name.data;
}

/** Runs the import wizard. Without `zone`, the import creates a new zone. */
export function useImportViewModel(scope: ProjectScope, zone?: string): ImportViewModel {
  const store = useStore(importWizard, zone ?? '');
  const wizard = useSelector(store, ({ context }) => context);
  const { source, step } = wizard;
  const isNew = zone === undefined;

  const { mutateAsync: pull } = useMutation({
    mutationFn: ({ name, ...transfer }: Transfer & { name: string }) =>
      isNew ? dnsImportsApi.pullNew(scope, { name, ...transfer }) : dnsImportsApi.pull(name, transfer),
    // The variables contain the TSIG key.
    gcTime: 0,
  });
  const { mutateAsync: sendPreview } = useMutation({
    mutationFn: (request: ImportRequest) => dnsImportsApi.preview(scope, request),
  });

  const fail = (error: unknown): void => store.trigger.failed({ error });

  function edit(change: Partial<Source>): void {
    const latest = store.getSnapshot().context.source;
    const followsFile = ('file' in change || 'text' in change) && (!latest.zone || latest.isZoneGuessed);
    const named = followsFile
      ? { zone: zoneIn({ ...latest, ...change }), isZoneGuessed: true }
      : 'zone' in change && { isZoneGuessed: false };
    store.trigger.edited({ change: { ...named, ...change } });
  }

  const chooseFile = (file: File): Promise<void> =>
    readFile(file).then((bytes) => edit({ file: { name: file.name, bytes } }), fail);

  async function showPreview(getRequest: () => Promise<ImportRequest> | ImportRequest): Promise<void> {
    if (!store.can.previewRequested()) return;
    store.trigger.previewRequested();
    try {
      const request = await getRequest();
      const checked = await sendPreview(request);
      store.trigger.previewed({ request: { ...request, zone: checked.file.zone ?? request.zone }, checked });
    } catch (error) {
      fail(error);
    }
  }

  async function requestFromSource(): Promise<ImportRequest> {
    const { from, file, text, server, tsigKey, mode } = source;
    const request = { isNew, mode, options: {} };
    if (from === 'nameserver') {
      if (server.trim() === '') throw validationError('Enter the nameserver that has the zone.', 'server');
      const name = readName(source.zone);
      const pulled = await pull({ name, server: server.trim(), tsigKey: tsigKey.trim() || undefined });
      return { ...request, zone: name, bytes: encode(pulled.text) };
    }
    if (!file && text.trim() === '') throw validationError('Choose a file, or paste its text.');
    const columns = columnsIn(source);
    if (columns && !readColumns(columns))
      throw validationError(
        'Choose a column for the name, the type and the value. Use each choice only once.',
        'columns',
      );
    return {
      ...request,
      zone: source.zone.trim() && readName(source.zone),
      bytes: file?.bytes ?? encode(text),
      fileName: file?.name,
      options: { columns },
    };
  }

  async function setOptions(change: ReadOptions): Promise<void> {
    if (step.at === 'reviewing')
      await showPreview(() => ({ ...step.request, options: { ...step.request.options, ...change } }));
  }

  return {
    ...wizard,
    isNew,
    edit,
    chooseFile,
    preview: () => showPreview(requestFromSource),
    setOptions,
    back: () => store.trigger.wentBack(),
    finish: (result) => store.trigger.applied({ result }),
  };
}
