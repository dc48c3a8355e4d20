import type { PlanQuery } from '@contract/changes';
import { transferForNewZoneRoute, transferForZoneRoute } from '@contract/routes/transfers';
import { createZoneFromFileRoute, importFileRoute } from '@contract/routes/zone-files';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { WriteHeaders } from '@/lib/api/request-identity';
import type { ProjectScope } from '@/lib/query/scope';
import type { Confirmed, Plan } from '@/systems/dns-plans';
import type { ImportPlan, ImportRequest, ImportResult, Transfer, Transferred } from '../types';

export class DnsImportsApiError extends ApiError {
  override name = 'DnsImportsApiError';
}

const send = createSend(DnsImportsApiError);
/** Long enough to upload 25 MiB on a slow connection. */
const TIMEOUT = 10 * 60_000;

const DRY_RUN = { query: { dryRun: true } } as const;

function sendFile(
  scope: ProjectScope,
  request: ImportRequest,
  step: typeof DRY_RUN,
  signal?: AbortSignal,
): Promise<ImportResult & { plan: Plan }>;
function sendFile(
  scope: ProjectScope,
  request: ImportRequest,
  step: Confirmed,
  signal?: AbortSignal,
): Promise<ImportResult>;
function sendFile(
  { org, project }: ProjectScope,
  { bytes, zone, fileName, isNew, mode, options }: ImportRequest,
  { query, headers }: { query?: Partial<PlanQuery>; headers?: WriteHeaders },
  signal?: AbortSignal,
): Promise<ImportResult> {
  const upload = { body: bytes, headers: { ...headers, 'content-type': 'text/dns' }, timeout: TIMEOUT, signal };
  return isNew
    ? send(createZoneFromFileRoute, {
        params: { org, project },
        query: { name: zone, fileName, ...options, ...query },
        ...upload,
      })
    : send(importFileRoute, { params: { zone }, query: { mode, ...options, ...query }, ...upload });
}

export const dnsImportsApi = {
  async preview(scope: ProjectScope, request: ImportRequest, signal?: AbortSignal): Promise<ImportPlan> {
    const { plan, ...file } = await sendFile(scope, request, DRY_RUN, signal);
    return { ...plan, file };
  },
  apply: (
    scope: ProjectScope,
    request: ImportRequest,
    confirmed: Confirmed,
    signal?: AbortSignal,
  ): Promise<ImportResult> => sendFile(scope, request, confirmed, signal),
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
