import { transferForNewZoneRoute, transferForZoneRoute } from '@contract/routes/transfers';
import { createZoneFromFileRoute, importFileRoute } from '@contract/routes/zone-files';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ProjectScope } from '@/lib/query/scope';
import type { ImportRequest, ImportResult, Transfer, Transferred } from '../types';

export class DnsImportsApiError extends ApiError {
  override name = 'DnsImportsApiError';
}

const send = createSend(DnsImportsApiError);
/** Long enough to upload 25 MiB on a slow connection. */
const TIMEOUT = 10 * 60_000;

function sendFile(
  { org, project }: ProjectScope,
  request: ImportRequest,
  step: { dryRun?: true; revision?: number },
  signal?: AbortSignal,
): Promise<ImportResult> {
  const { bytes, zone, fileName, isNew, mode, options } = request;
  const upload = { body: bytes, headers: { 'content-type': 'text/dns' }, timeout: TIMEOUT, signal };
  return isNew
    ? send(createZoneFromFileRoute, {
        params: { org, project },
        query: { name: zone, fileName, ...options, dryRun: step.dryRun },
        ...upload,
      })
    : send(importFileRoute, { params: { zone }, query: { mode, ...options, ...step }, ...upload });
}

export const dnsImportsApi = {
  preview: (scope: ProjectScope, request: ImportRequest, signal?: AbortSignal): Promise<ImportResult> =>
    sendFile(scope, request, { dryRun: true }, signal),
  /** Refused with 409 unless the zone is still at the revision of the preview. */
  apply: (scope: ProjectScope, request: ImportRequest, revision: number, signal?: AbortSignal): Promise<ImportResult> =>
    sendFile(scope, request, { revision }, signal),
  /** Gets a zone from another nameserver, as the text of a zone file. Changes nothing. */
  pull: (zone: string, body: Transfer, signal?: AbortSignal): Promise<Transferred> =>
    send(transferForZoneRoute, { params: { zone }, body, timeout: TIMEOUT, signal }),
  pullNew: (
    { org, project }: ProjectScope,
    body: Transfer & { name: string },
    signal?: AbortSignal,
  ): Promise<Transferred> =>
    send(transferForNewZoneRoute, { params: { org, project }, body, timeout: TIMEOUT, signal }),
};
